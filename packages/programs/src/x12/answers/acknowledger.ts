import { x12 } from '@fisc/formats';
import { plainAcknowledgment } from '../../acknowledgments/plain.js';
import type { Acknowledger, Acknowledgment, Reception } from '../../acknowledgments/reception.js';
import type { FileReader, Reply } from '../contract.js';
import { ReturnEnvelope } from './envelope.js';
import { functionalAcknowledgment, interchangeAcknowledgment } from './functional.js';

interface Manner {
  readonly details: boolean;
  readonly isTest: (isa: x12.Segment) => boolean;
  readonly file: FileReader | undefined;
}

const [repeatedInterchange, repeatedGroup] = ['025', 19];

/** Whether intake refused a header's control number, which only the agency's records can tell. */
function isRepeat({ findings }: Reception, { line, id }: x12.Segment): boolean {
  const { code } = x12.rules[id === 'ISA' ? 'interchange-repeat' : 'group-repeat'];
  return findings.some(
    (finding) =>
      (finding.code === code && finding.line === line && finding.severity === 'error') ||
      (finding.code === 'intake.repeat' && id === 'ISA'),
  );
}

/** An interchange that holds nothing but 997s and TA1s. */
function isAnswer({ groups, answers }: x12.Interchange): boolean {
  return groups.length + answers.length > 0 && groups.every(x12.isAcknowledgmentGroup);
}

async function answersTo(
  interchange: x12.Interchange,
  envelope: ReturnEnvelope,
  reception: Reception,
  details: boolean,
): Promise<{ ta1?: string; functional?: string }> {
  const { header } = interchange;
  const isRefused = reception.verdict === 'rejected';
  const repeats = isRefused && isRepeat(reception, header);
  const isRejected = interchange.isRejected || repeats;
  const note = repeats ? repeatedInterchange : interchange.note;

  const groups: x12.GroupToWrite[] = [];
  for (const group of interchange.groups) {
    // The TA1 answers for a rejected interchange. A 997 is added only for faults further in.
    const hasFaults = [group, ...group.sets].some(({ codes }) => codes.length > 0);
    if (x12.isAcknowledgmentGroup(group) || repeats || (isRejected && !hasFaults)) continue;
    const isUsed = isRefused && isRepeat(reception, group.header);
    const codes = [...new Set([...group.codes, ...(isUsed ? [repeatedGroup] : [])])];
    const segments = functionalAcknowledgment(group, { codes, isRefused, details }, envelope);
    groups.push(await envelope.group(group.header, 'FA', [{ id: '997', segments }]));
  }
  const functional = groups.length > 0 ? await envelope.write({ groups }) : undefined;
  if (!isRejected && header.value(14) !== '1') return { functional };
  const verdict = isRejected ? 'R' : note ? 'E' : 'A';
  const answers = [interchangeAcknowledgment(header, verdict, note ?? '000')];
  return { functional, ta1: await envelope.write({ answers, groups: [] }) };
}

/** A 997 speaks only of syntax, so all else that there is to say goes in the plain report. */
function needsReport({ receipts, findings }: Reception): boolean {
  return (
    receipts.length > 0 ||
    findings.some(({ severity, code }) => severity === 'error' || !code.startsWith('x12.'))
  );
}

/** The 997, the TA1, the guide's further answers, and the plain report: those that are due. */
export function acknowledger(
  interchanges: readonly x12.Interchange[],
  { details, isTest, file }: Manner,
): Acknowledger {
  return async (reception) => {
    const owed = interchanges.filter((interchange) => !isAnswer(interchange));
    if (owed.length === 0 && interchanges.length > 0) return [];
    const envelopeFor = ({ header }: x12.Interchange): ReturnEnvelope =>
      new ReturnEnvelope(header, reception.isTest || isTest(header), reception);
    const functionals: string[] = [];
    const ta1s: string[] = [];
    for (const each of owed) {
      const { functional, ta1 } = await answersTo(each, envelopeFor(each), reception, details);
      if (functional) functionals.push(functional);
      if (ta1) ta1s.push(ta1);
    }
    const reply: Reply = async ({ group }, functionalId, set) => {
      const envelope = envelopeFor(group.interchange);
      return envelope.write({ groups: [await envelope.group(group.header, functionalId, [set])] });
    };
    const answers: Acknowledgment[] = [];
    if (functionals.length > 0) answers.push({ name: '997', extension: '997', text: functionals });
    if (ta1s.length > 0) answers.push({ name: 'TA1', extension: 'ta1', text: ta1s });
    answers.push(...((await file?.answers?.(reception, reply)) ?? []));
    if (answers.length === 0 || needsReport(reception))
      answers.push(plainAcknowledgment(reception));
    return answers;
  };
}
