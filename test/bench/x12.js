import assert from 'node:assert';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram, x12 } from '@fisc/programs';
import { fisc, measure, median, nodeX12, report, show } from './measure.js';

const [schedules, loadsEach] = [2060, 100];

/** One Virginia supplier's return, whose loads come to 20 MB. */
function* returnSegments() {
  yield ['BTI', 'T6', 'SP', '47', 'VA', '20261015', 'CEDA', '24', '070000001', '49', '07000000100', '', '', '00']; // prettier-ignore
  yield ['DTM', '194', '20260930'];
  yield ['N1', 'TP', 'Cedar Fuel Inc'];
  yield ['PER', 'CN', 'Tax Desk', 'TE', '8045550100'];
  yield ['TFS', 'T2', 'SDR'];
  yield ['DTM', '184', '20260930'];
  yield ['FGS', 'EI', 'PG', '065'];
  yield ['N1', 'OT', '', 'TC', 'T54VA1650'];
  for (const kind of ['5005', '5006']) yield ['TIA', kind, '', '', 250_000, 'GA'];
  for (let schedule = 0; schedule < schedules; schedule++) {
    yield ['TFS', 'T3', '5', 'PG', '065', '94', 'J '];
    yield ['N1', 'OT', '', 'TC', 'T54VA1650'];
    yield ['N1', 'CA', 'Elm Freight LLC', '24', '070000002'];
    yield ['N1', 'BY', `Buyer ${schedule}`, '24', `07${1_000_000 + schedule}`];
    yield ['N1', 'ST', 'VA'];
    yield ['N4', 'Ashford', 'VA'];
    for (let load = 0; load < loadsEach; load++) {
      const gallons = 7000 + ((schedule * 31 + load * 17) % 2000);
      yield ['FGS', 'D', 'BM', 1_000_000 + schedule * loadsEach + load];
      yield ['DTM', '095', 20_260_901 + (load % 30)];
      for (const kind of ['5005', '5006', '5007']) yield ['TIA', kind, '', '', gallons, 'GA'];
    }
  }
}

function writeReturn(folder) {
  const sets = [{ id: '813', segments: returnSegments() }];
  const group = { functionalId: 'TF', sender: 'VA062013', receiver: 'ETRACS', version: '004030' };
  const text = x12.writeInterchange({
    delimiters: { element: '~', component: '^', repetition: '|', terminator: '\\', lineEnd: '\n' },
    authorization: ['03', '0700000010'],
    sender: ['32', '070000001'],
    receiver: ['01', 'ETRACS'],
    ...{ date: '2026-10-15', time: '09:00', version: '00403', controlNumber: 1 },
    groups: [{ ...group, controlNumber: 1, sets }],
  });
  const [file, content] = [join(folder, 'fuel.813'), [...text].join('')];
  writeFileSync(file, content);
  report('One 813', `${schedules * loadsEach} loads, ${(content.length / 1e6).toFixed(1)} MB`);
  return file;
}

const showCpu = (run) => `${show(run)}, ${run.cpuSeconds.toFixed(2)} s of CPU`;

// prettier-ignore
const targets = [
  ['x12',         'twice as fast',         (ratio) => ratio >= 2],
  ['va-fuel-813', 'as fast, under 150 MB', (ratio, { megabytes }) => ratio >= 1 && megabytes < 150],
];

export function benchX12({ folder }) {
  const file = writeReturn(folder);
  const ours = targets.filter(([program]) => findProgram(program));
  const check = ([program]) => [fisc, 'check', file, '--program', program, '--summary', '--json'];
  // They take turns, so that a busy moment slows all.
  const rounds = Array.from({ length: 3 }, () =>
    [[nodeX12, file], ...ours.map(check)].map((command) => measure(command)),
  );
  const [theirs, ...runs] = rounds[0].map((_, side) => median(rounds.map((round) => round[side])));
  report('node-x12 streams', showCpu(theirs));
  for (const [index, [program, target, isMet]] of ours.entries()) {
    const run = runs[index];
    const { verdict, totals } = JSON.parse(run.printed);
    assert.equal(verdict, 'accepted');
    // node-x12 repeats a piece of a segment where a chunk happens to end with a terminator.
    assert(Math.abs(totals.segments - Number(theirs.printed)) < 100);
    // Unlike the clock, CPU time hardly changes with what else the machine is doing.
    const ratio = theirs.cpuSeconds / run.cpuSeconds;
    const figure = `${showCpu(run)}, ${ratio.toFixed(2)} times as fast`;
    report(`fisc check --program ${program}`, figure, target, isMet(ratio, run));
  }
}
