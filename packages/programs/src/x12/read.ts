import { createHash } from 'node:crypto';
import { Findings, notTextFinding, problemOnLine, x12 } from '@fisc/formats';
import type { Item } from '../items.js';
import type { ReadBatch, ReadContext, ReadSummary, Source } from '../program.js';
import type { ReturnPart } from '../return-parts.js';
import { acknowledger } from './answers/acknowledger.js';
import type { EndedSet, X12ProgramDefinition } from './contract.js';
import { documentOf, finalItems, SetInHand } from './open-set.js';
import { usageRules } from './rules.js';

/** What reading needs of a guide's program. Program `x12` has none. */
export type Dialect = Pick<
  X12ProgramDefinition,
  'guide' | 'open' | 'isTest' | 'details' | 'agencyCodes'
>;

const reviewSize = 250;

/** The same for two copies of a file, however each is wrapped, padded or encoded. */
function contentOf(segments: readonly x12.Segment[]): string {
  let content = '';
  for (const segment of segments) {
    const { id, text } = segment;
    content += id === 'ISA' ? segment.elements.map((each) => each.trim()).join() : text.trimEnd();
    content += '\n';
  }
  return content;
}

/** Test data is told from production before any of it is given out, so it takes a pass of its own. */
async function holdsProduction(
  source: Source,
  isTest: (isa: x12.Segment) => boolean,
): Promise<boolean> {
  try {
    for await (const batch of x12.readSegments(source))
      if (batch.some((segment) => segment.id === 'ISA' && !isTest(segment))) return true;
  } catch (error) {
    if (!(error instanceof x12.Unreadable)) throw error;
  }
  return false;
}

export async function* readX12(
  source: Source,
  context: ReadContext,
  dialect?: Dialect,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const notText = (await x12.openingSegments(source)) ? undefined : await notTextFinding(source);
  if (notText) {
    yield { items: [], findings: [notText] };
    const totals = { interchanges: 0, groups: 0, sets: 0, segments: 0 };
    return { rejected: true, totals, identity: null };
  }
  const isTest = (isa: x12.Segment): boolean =>
    ['T', 'I'].includes(isa.value(15)) || dialect?.isTest?.(isa) === true;
  const refusesTests = dialect && !context.isTest && (await holdsProduction(source, isTest));
  const findings = new Findings();
  const file = dialect?.open(context);
  const items: Item[] = [];
  const parts: ReturnPart[] = [];
  const ended: EndedSet[] = [];

  const reader = new x12.X12Reader({
    findings,
    guides: dialect ? [dialect.guide()] : [],
    keepsSets: context.isAcknowledged ?? false,
    allowsRepeats: !dialect,
    openSet(envelope, st, guide) {
      if (!file || !guide || x12.isAcknowledgmentGroup(envelope.group))
        return { end: () => void items.push(documentOf(envelope)) };
      const isTestSet = isTest(envelope.group.interchange.header);
      const set = new SetInHand(envelope, st, guide, isTestSet, findings, parts);
      if (isTestSet && refusesTests) {
        const message = `This set is test data in a file of production data, so it is not filed. Send tests in a file of their own.`;
        set.add(usageRules['test-among-production'], st.problem(0, message));
      }
      const setReader = file.readSet(set);
      return {
        loop: (loop) => setReader.loop?.(loop),
        end: (root) => void (root && ended.push({ set, items: setReader.end(root) })),
      };
    },
  });

  const review = async (): Promise<void> => {
    const sets = ended.splice(0);
    if (sets.length > 0) await file?.review?.(sets);
    items.push(...sets.flatMap(finalItems));
  };
  const take = (): ReadBatch => ({
    items: items.splice(0),
    parts: parts.splice(0),
    findings: findings.take().map((finding) => {
      const name = finding.code.replace(/^x12\./, '') as x12.X12RuleName;
      return { ...finding, agencyCode: finding.agencyCode ?? dialect?.agencyCodes?.[name] ?? null };
    }),
  });

  const hash = context.summary && !context.isAcknowledged ? undefined : createHash('sha256');
  try {
    for await (const batch of x12.readSegments(source)) {
      for (const segment of batch) reader.push(segment);
      hash?.update(contentOf(batch));
      if (ended.length >= reviewSize) await review();
      yield take();
    }
  } catch (error) {
    if (!(error instanceof x12.Unreadable)) throw error;
    error.addTo(findings);
  }
  reader.end();
  await review();
  const { interchanges, totals } = reader;
  const more = file?.end?.({ interchanges, add: (rule, problem) => findings.add(rule, problem) });
  if (totals.segments + findings.rejections === 0) {
    const message = 'The file holds only padding. Check the export, and send it again.';
    findings.add({ code: 'file.empty', level: 'rejects-file' }, problemOnLine(1, message));
  }
  yield take();
  return {
    rejected: findings.rejections > 0,
    totals: { ...totals, ...more },
    identity: hash?.digest('hex') ?? null,
    isTest: interchanges.length > 0 && interchanges.every(({ header }) => isTest(header)),
    acknowledge: acknowledger(interchanges, { details: dialect?.details ?? true, isTest, file }),
  };
}
