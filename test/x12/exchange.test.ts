import { text as textOf } from 'node:stream/consumers';
import { replyToSet, sealedSource, sendInterchange } from '@fisc/exchange';
import { ledgerOf, openBooks, transact } from '@fisc/ledger';
import { bytesSource, x12 } from '@fisc/programs';
import { recogniseAmong } from '../../packages/exchange/src/agencies/recognise.js';
import { fuelProgram } from '../../packages/programs/src/x12/fixtures/guide.js';
import { openOffice } from '../api/office.js';
import { answer, fuelReturn, order, ta1 } from './files.js';

let office;
let agencies = 0;

beforeAll(async () => void (office = await openOffice()));
afterAll(() => office.stop());

/** A new agency that takes any X12, and what its staff and its other programs do. */
async function newDesk(programs = ['x12']) {
  const now = new Date('2026-12-18T15:00:00Z');
  office.setClock(now);
  const agency = await office.addAgency(`x${++agencies}`, programs);
  const admin = await office.hire('admin', `Admin ${agencies}`, agency);
  const ledger = ledgerOf(office.database, agency, () => now);
  const action = { kind: 'postFile', author: { id: 'test', name: 'Test' }, reason: 'A test' };
  const inBooks = (work) =>
    transact(ledger, { trial: false }, async (db) => work(await openBooks(ledger, db, action)));
  return {
    ...admin,
    agency,
    ledger,
    inBooks,
    async take(text) {
      const id = await admin.upload('a.edi', text);
      const { verdict, findings, acknowledgments } = await admin.read(
        id,
        'verdict findings { nodes { code line } } acknowledgments { file { lines(reveal: true) { text } } }',
      );
      const segments = acknowledgments.flatMap(({ file }) => file.lines.map(({ text }) => text));
      return { id, verdict, findings: findings.nodes, segments };
    },
    /** Answers the set of a file with an 855. */
    reply: ({ id }) =>
      inBooks((books) =>
        replyToSet(books, {
          transmissionId: BigInt(id.split('_')[1]),
          line: 3,
          functionalId: 'PR',
          set: { id: '855', segments: [['BAK', '06', 'AT', 'PO-1', '20261215']] },
          fileName: 'reply.855',
        }),
      ),
    list: async (fields, filters = 'first: 100') =>
      (await admin.query(`{ interchanges(orderBy: OLDEST, ${filters}) { nodes { ${fields} } } }`))
        .interchanges.nodes,
  };
}

describe('control numbers', () => {
  test('a repeat is refused with its code, but only from the same partner', async () => {
    const desk = await newDesk();
    const first = await desk.take(order());
    expect(first.verdict).toBe('ACCEPTED');

    const again = await desk.take(order().replace('PO-1', 'PO-2'));
    expect(again).toMatchObject({
      verdict: 'REJECTED',
      findings: [{ code: 'x12.interchange-repeat', line: 1 }],
    });
    expect(again.segments).toContain('TA1*000000001*261215*0931*R*025');
    expect(again.segments.join()).not.toContain('AK9');
    expect((await desk.take(order())).segments).toContain('TA1*000000001*261215*0931*R*025');

    const group = await desk.take(order({ number: 2, group: 1 }));
    expect(group.findings).toEqual([{ code: 'x12.group-repeat', line: 2 }]);
    expect(group.segments).toContain('AK9*R*1*1*0*19');

    const other = await desk.take(order({ sender: '070000002' }));
    expect([other.verdict, other.segments.at(-1)]).toEqual(['ACCEPTED', 'IEA*1*000000001']);
    // The refused file did not use up its number. Ours have run on, one for each answer.
    expect((await desk.take(order({ number: 2 }))).segments.slice(-5)).toEqual([
      ...['AK5*A', 'AK9*A*1*1*1', 'SE*6*0001', 'GE*1*3', 'IEA*1*000000005'],
    ]);
  });

  test('a number that comes twice in one file is refused', async () => {
    const { verdict, findings } = await (await newDesk()).take(order() + order({ group: 2 }));
    expect([verdict, findings.at(-1)]).toEqual([
      'REJECTED',
      { code: 'x12.interchange-repeat', line: 8 },
    ]);
  });

  test('tests use up no number, theirs or ours', async () => {
    const desk = await newDesk();
    const answers = [];
    for (const usage of 'TTP') answers.push(await desk.take(order({ usage })));
    expect(answers.map(({ verdict, segments }) => [verdict, segments[0].slice(-15)])).toEqual([
      ['ACCEPTED', '000000001*0*T*:'],
      ['ACCEPTED', '000000002*0*T*:'],
      ['ACCEPTED', '000000001*0*P*:'],
    ]);
  });

  test('of four files that come at once with one number, one is taken', async () => {
    const desk = await newDesk();
    const taken = await Promise.all([1, 2, 3, 4].map((group) => desk.take(order({ group }))));
    expect(taken.map(({ verdict }) => verdict).sort()).toEqual([
      'ACCEPTED',
      ...Array(3).fill('REJECTED'),
    ]);
  });
});

describe('what we send', () => {
  const standing = 'controlNumber status isOverdue';

  test('is overdue after 48 hours, until its 997 comes', async () => {
    const desk = await newDesk();
    const { file } = await desk.reply(await desk.take(order()));
    expect(await textOf(sealedSource(desk.ledger, file.id)())).toContain(
      '*000000002*0*P*:~\nGS*PR*REVENUE*CEDAR*20261218*',
    );
    const sent = () => desk.list(standing, 'direction: SENT');
    office.setClock('2026-12-20T14:59:00Z');
    expect(await sent()).toEqual([
      { controlNumber: '1', status: 'NOT_EXPECTED', isOverdue: false },
      { controlNumber: '2', status: 'AWAITED', isOverdue: false },
    ]);
    office.setClock('2026-12-20T15:00:00Z');
    expect(await desk.list(standing, 'isOverdue: true')).toEqual([
      { controlNumber: '2', status: 'AWAITED', isOverdue: true },
    ]);
    expect(await desk.list('id', 'isOverdue: false')).toHaveLength(2);

    expect(await desk.take(answer(2, 2))).toMatchObject({ findings: [], segments: [] });
    expect(await desk.list(`${standing} acknowledgedBy { direction controlNumber }`)).toMatchObject(
      [
        { status: 'ACCEPTED', acknowledgedBy: [{ direction: 'SENT', controlNumber: '1' }] },
        { status: 'NOT_EXPECTED', acknowledgedBy: [] },
        {
          status: 'ACCEPTED',
          isOverdue: false,
          acknowledgedBy: [{ direction: 'RECEIVED', controlNumber: '2' }],
        },
        { status: 'NOT_EXPECTED' },
      ],
    );
  });

  // prettier-ignore
  test.each([
    ['a 997 that rejects',      answer(2, 2, 'R*1*1*0*5'),                       'REJECTED', []],
    ['a TA1 that rejects',      ta1(2, 2, 'R*009'),                              'REJECTED', []],
    ['a TA1 that accepts',      ta1(2, 2, 'A*000'),                              'AWAITED',  []],
    ['a 997 for another group', answer(2, 9),                                    'AWAITED',  ['x12.answer-unmatched']],
    ["another partner's 997",   answer(2, 2, undefined, { sender: '070000002' }), 'AWAITED', ['x12.answer-unmatched']],
    ['a test 997',              answer(2, 2, undefined, { usage: 'T' }),         'AWAITED',  ['x12.answer-unmatched']],
    ['a 997 that is cut short', answer(2, 2).replace(/IEA.*/, ''),               'AWAITED',  ['x12.interchange-trailer']],
  ])('after %s', async (_, file, status, codes) => {
    const desk = await newDesk();
    await desk.reply(await desk.take(order()));
    expect((await desk.take(file)).findings.map(({ code }) => code)).toEqual(codes);
    expect(await desk.list('status', 'direction: SENT, controlNumber: "000000002"')).toEqual([{ status }]);
  });

  test("unasked shares the partner's numbers, and is answered likewise", async () => {
    const desk = await newDesk();
    await desk.take(order());
    const group = { functionalId: 'PR', sender: 'REVENUE', receiver: 'CEDAR', version: '004010' };
    const interchange = {
      delimiters: x12.usualDelimiters,
      sender: ['ZZ', 'REVENUE'],
      receiver: ['32', '070000001'],
      version: '00401',
      group: { ...group, sets: [{ id: '855', segments: [] }] },
    };
    await desk.inBooks((books) => sendInterchange(books, interchange, { fileName: 'a.855' }));
    await desk.take(answer(2, 2, 'R*1*1*0*5'));
    expect(
      await desk.list('controlNumber groups { setName acceptedCount errors }', 'status: REJECTED'),
    ).toEqual([
      {
        controlNumber: '2',
        groups: [
          {
            setName: 'Purchase order acknowledgment',
            acceptedCount: 0,
            errors: ['The number of sets is wrong'],
          },
        ],
      },
    ]);
  });
});

test("a guide's program takes in 997s and TA1s, and no set of another guide", async () => {
  const taken = [{ program: fuelProgram() }];
  const readerOf = (file) => recogniseAmong(null, bytesSource(file), taken, '2026-12-18');
  expect(await Promise.all([answer(1, 1), ta1(1, 1, 'A*000'), order()].map(readerOf))).toEqual([
    taken[0],
    taken[0],
    undefined,
  ]);
});

describe('the tree', () => {
  let desk, id;
  const tree = async (args, fields) => (await desk.read(id, `tree(${args}) { ${fields} }`)).tree;
  const outline = (nodes) => nodes.map(({ depth, segmentId }) => `${depth}${segmentId}`).join(' ');

  beforeAll(async () => {
    desk = await newDesk();
    await desk.take(fuelReturn());
    [{ id }] = await desk.list('id');
  });

  test('nests loops, names elements and codes, and holds the findings', async () => {
    const { nodes } = await tree(
      'from: 1',
      'nodes { depth segmentId elements { name value meaning } findings { code } }',
    );
    expect(outline(nodes)).toBe(
      '0ISA 1GS 2ST 3BTI 3N1 4N4 3TFS 4N1 4FGS 5DTM 5TIA 4FGS 5DTM 5TIA 6tia 3SE 2GE 1IEA',
    );
    expect(nodes[7].elements.slice(2)).toEqual([
      { name: 'ID code qualifier', value: '24', meaning: 'FEIN' },
      { name: 'ID code', value: '•••••0002', meaning: null },
    ]);
    expect(nodes[14].findings).toEqual([{ code: 'x12.segment-id' }]);
  });

  test('folds, and says where a page starts', async () => {
    const fields = 'nextLine path { depth segmentId } nodes { line lastLine foldedFindingCount }';
    const { path, nodes, nextLine } = await tree(
      'from: 8, count: 3, foldAt: 3, toggled: [9]',
      fields,
    );
    expect([outline(path), nextLine]).toEqual(['0ISA 1GS 2ST 3TFS', 11]);
    expect(nodes.map(({ line }) => line)).toEqual([8, 9, 10]);
    expect((await tree('from: 7, count: 1, foldAt: 3', fields)).nodes).toEqual([
      { line: 7, lastLine: 15, foldedFindingCount: 1 },
    ]);
  });

  test('reveals TINs to those who may see them, and passwords to nobody', async () => {
    const revealed = JSON.stringify(await tree('reveal: true', 'nodes { elements { value } }'));
    expect(revealed).toContain('070000002');
    expect(revealed).not.toMatch(/SESAME|AUTHORIZED/);
    const viewer = await office.hire('viewer', 'Vi', desk.agency);
    await expect(viewer.read(id, 'tree(reveal: true) { nextLine }')).rejects.toThrow(
      'may not reveal',
    );
  });
});

test.each([[undefined], ['mo-txp'], ['returns-csv']])(
  'an X12 file that is refused under %s still shows no password',
  async (program) => {
    const desk = await newDesk(['mo-txp']);
    const id = await desk.upload('a.edi', order(), program);
    const shown = await desk.read(
      id,
      'verdict lines(reveal: true) { text } findings { nodes { message } }',
    );
    expect(shown).toMatchObject({ verdict: 'REJECTED' });
    expect(shown.lines[0].text).toMatch(/^ISA.03.•{10}.01.•{10}.32/);
    expect(JSON.stringify(shown)).not.toMatch(/SESAME|AUTHORIZED/i);
  },
);

test("neither a partner's TIN nor its password is stored in clear", async () => {
  await (await newDesk()).take(order());
  const { rows } = await office.database.pool.query(`
    SELECT t::text FROM interchange t UNION ALL SELECT t::text FROM interchange_group t
    UNION ALL SELECT t::text FROM finding t UNION ALL SELECT t::text FROM number_series t`);
  expect(JSON.stringify(rows)).toContain('*****0001');
  expect(JSON.stringify(rows)).not.toMatch(/070000001|SESAME|AUTHORIZED/);
});
