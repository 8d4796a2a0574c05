import { x12 } from '@fisc/formats';

/** What a 997 says of one group. */
export interface GroupResponse {
  /** Of the AK1. */
  readonly line: number;
  readonly functionalId: string;
  readonly controlNumber: string;
  /** AK901. */
  readonly verdict: string;
  readonly acceptedCount: number;
  /** AK905 and on. */
  readonly codes: readonly number[];
}

/** What a TA1 says of one interchange. */
export interface InterchangeResponse {
  readonly line: number;
  readonly controlNumber: string;
  readonly isRejected: boolean;
  readonly note: string;
}

export interface GroupSummary {
  readonly line: number;
  readonly functionalId: string;
  /** GS02 and GS03, which may be TINs. */
  readonly route: string;
  /** Without leading zeros, as all here are. */
  readonly controlNumber: string;
  /** The sender may not use the number again in a later interchange. */
  readonly isNumberUnique: boolean;
  /** Of its first set, such as `813`. */
  readonly setId: string | null;
  readonly setCount: number;
  /** The sets whose syntax is sound. */
  readonly acceptedCount: number;
  readonly codes: readonly number[];
}

/** An envelope, for the agency's record of what it has exchanged. It holds no password. */
export interface InterchangeSummary {
  readonly line: number;
  readonly lastLine: number;
  /** As `qualifier:id`. An id may be a TIN. */
  readonly sender: string;
  readonly receiver: string;
  readonly controlNumber: string;
  readonly isTest: boolean;
  /** It holds only 997s and TA1s, so it is not answered. */
  readonly isAnswer: boolean;
  readonly groups: readonly GroupSummary[];
  readonly groupResponses: readonly GroupResponse[];
  readonly interchangeResponses: readonly InterchangeResponse[];
}

export function isAnswer({ groups, answers }: x12.Interchange): boolean {
  return groups.length + answers.length > 0 && groups.every(x12.isAcknowledgmentGroup);
}

function numberIn(segment: x12.Segment, position: number): string {
  return x12.plainNumber(segment.value(position)).slice(0, 9);
}

/** @param root A 997 whose syntax is sound. */
export function responseIn(root: x12.Loop): GroupResponse[] {
  const [header, trailer] = [root.find('AK1'), root.find('AK9')];
  if (!header || !trailer) return [];
  const response = {
    line: header.line,
    functionalId: header.value(1),
    controlNumber: numberIn(header, 2),
    verdict: trailer.value(1),
    acceptedCount: trailer.integer(4) ?? 0,
    codes: [5, 6, 7, 8, 9].flatMap((position) => trailer.integer(position) ?? []),
  };
  return [response];
}

function groupSummary(group: x12.Group, isNumberUnique: boolean): GroupSummary {
  const { header, sets, setCount, codes } = group;
  return {
    ...{ line: header.line, setCount, codes, isNumberUnique },
    functionalId: header.value(1).slice(0, 2),
    route: `${header.value(2)} ${header.value(3)}`,
    controlNumber: numberIn(header, 6),
    setId: sets[0]?.id.slice(0, 3) ?? null,
    acceptedCount: sets.filter((set) => set.codes.length === 0).length,
  };
}

export function summaryOf(
  interchange: x12.Interchange,
  facts: Pick<InterchangeSummary, 'isTest' | 'groupResponses'> & { reusesGroupNumbers: boolean },
): InterchangeSummary {
  const { header, lastLine, groups, answers } = interchange;
  return {
    line: header.line,
    lastLine,
    sender: x12.partyOf(header, 'sender'),
    receiver: x12.partyOf(header, 'receiver'),
    controlNumber: numberIn(header, 13),
    isTest: facts.isTest,
    isAnswer: isAnswer(interchange),
    groups: groups.map((group) => groupSummary(group, !facts.reusesGroupNumbers)),
    groupResponses: facts.groupResponses,
    interchangeResponses: answers
      .filter((ta1) => /^[AER] \d{3}$/.test(`${ta1.value(4)} ${ta1.value(5)}`))
      .map((ta1) => ({
        line: ta1.line,
        controlNumber: numberIn(ta1, 1),
        isRejected: ta1.value(4) === 'R',
        note: ta1.value(5),
      })),
  };
}
