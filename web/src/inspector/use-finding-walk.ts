import { useMemo, useState } from 'react';
import type { InspectedFinding, Inspection } from './inspection';

/** The findings that have one code. */
export interface Kind {
  readonly code: string;
  readonly label: string;
  readonly findings: readonly InspectedFinding[];
}

export interface FindingWalk {
  /** Errors first, and then the commonest. */
  readonly kinds: readonly Kind[];
  /** The kind that the walk keeps to, if it keeps to one. */
  readonly code: string | null;
  readonly count: number;
  /** Counts from 1. */
  readonly position: number;
  readonly current?: InspectedFinding;
  readonly keepTo: (code: string | null) => void;
  /** It goes round at either end. */
  readonly step: (by: 1 | -1) => void;
}

function kindsOf({ findings, rules }: Inspection): Kind[] {
  const byCode = new Map<string, InspectedFinding[]>();
  for (const finding of findings) {
    if (!byCode.has(finding.code)) byCode.set(finding.code, []);
    byCode.get(finding.code)?.push(finding);
  }
  const rank = ({ findings: [first] }: Kind): number => (first?.severity === 'ERROR' ? 0 : 1);
  return [...byCode]
    .map(([code, own]) => {
      const firstSentence = own[0]?.message.split(/(?<=\.) /)[0] ?? '';
      const example = own.length > 1 ? `Such as: ${firstSentence}` : firstSentence;
      return { code, findings: own, label: rules[code] ?? example };
    })
    .sort((a, b) => rank(a) - rank(b) || b.findings.length - a.findings.length);
}

/** Each new inspection starts at its first finding, of the same kind if any of those is left. */
export function useFindingWalk(inspection: Inspection): FindingWalk {
  const kinds = useMemo(() => kindsOf(inspection), [inspection]);
  const [place, setPlace] = useState({ inspection, code: null as string | null, index: 0 });
  const kind = kinds.find(({ code }) => code === place.code);
  const { findings } = kind ?? inspection;
  const index = place.inspection === inspection ? place.index : 0;
  const [code, count] = [kind?.code ?? null, findings.length];
  return {
    ...{ kinds, code, count, position: index + 1, current: findings[index] },
    keepTo: (chosen) => setPlace({ inspection, code: chosen, index: 0 }),
    step: (by) => setPlace({ inspection, code, index: count && (index + by + count) % count }),
  };
}
