import { command, registerFilingCode } from '@fisc/ledger';
import type { DemoHands } from './hands.js';

/** The codes that the programs' samples give for their taxpayers, by each one's place. */
const codesOf = {
  tobacco: (index: string) =>
    [
      ['LICENCE', `TP0000${index}`],
      ['SIGNATURE_CODE', `S0000${index}`],
    ] as const,
  withholding: (index: string) => [['BEN', `6100000${index}`]] as const,
};

/** An Illinois distributor's number, and an Iowa employer's, in a sample or a recast one. */
const numbers = { tobacco: /^2000\d00(\d)$/, withholding: /^07000\d0(\d\d)001$/ };

/** One action for them all, which loads faster than one for each. */
const registerAll = command({
  kind: registerFilingCode.kind,
  input: registerFilingCode.input.array(),
  async run(books, codes) {
    const summary: string[] = [];
    for (const code of codes) summary.push(...(await registerFilingCode.run(books, code)).summary);
    return { summary };
  },
});

export async function registerFilingCodes({ today, ago, act, ledgerOn }: DemoHands): Promise<void> {
  for (const slug of ['tobacco', 'withholding'] as const) {
    const ofType = { where: { taxType: { slug } }, orderBy: { id: 'asc' } } as const;
    const accounts = await ledgerOn(today).db.account.findMany(ofType);
    const codes = accounts.flatMap(({ id: accountId, number }) => {
      const serial = numbers[slug].exec(number)?.[1];
      if (!serial) return [];
      // FEINs count from one.
      const index = `${Number(serial) - (slug === 'withholding' ? 1 : 0)}`;
      return codesOf[slug](index).map(([kind, code]) => ({ accountId, kind, code }));
    });
    await act(ago(30), registerAll, codes, 'From the filers’ applications');
  }
}
