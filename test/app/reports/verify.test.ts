import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toCsv } from '../../../src/app/reports/csv';
import { exportCsv } from '../../../src/app/reports/exports';
import { publicRecordRows } from '../../../src/app/reports/public-record';
import { verifyRecord } from '../../../src/app/reports/verify';
import { inReview } from '../../draft/fixtures';
import { address, lab, play } from '../../draft/play';
import { playStory, stories } from '../../draft/random';
import { rowsOf } from '../tables/read';

/** RFC 3797's example, in which tickets 17, 7 and 2 come first. */
function rfcRecord() {
  const game = play(
    [lab('=a', 1), lab('b', 1), lab('c', 23)].map((one, i) => ({ ...one, heads: [{ email: address(`h${i}`) }] })),
  );
  for (let i = 0; i < 25; i += 1) game.register(`s${i}`, []);
  game.run({ type: 'start' });
  game.run({ type: 'set-lottery-quotas', seats: 'suggested' });
  game.run({ type: 'freeze', named: ['One', 'Two', 'Three'] });
  game.run({ type: 'draw', sources: [[9319], [2, 5, 12, 8, 10], [9, 18, 26, 34, 41, 45]] });
  return exportCsv(game.draft, 'lottery-record');
}

const RECORD = rfcRecord();
const verify = (file: string, ticket?: number) => verifyRecord(rowsOf(file), ticket);

test('a true record passes, and a ticket is explained with the RFC’s figures', () => {
  expect(verify(RECORD, 17)).toEqual({
    faults: [],
    lines: [
      /is right.*all 25 tickets/,
      /Ticket 17 goes to =a Lab .* in draw 1, the one that stands/,
      /9319/,
      /Pick 0 .* 990dd0a5692a029a98b5e01aa28f3459/,
      /remainder 16/,
      /is ticket 17/,
      /1st ticket dealt/,
    ].map((line) => expect.stringMatching(line)),
  });
});

test.each<[string | RegExp, string, string]>([
  ['ticket,7,b,B Lab', 'ticket,7,c,C Lab', 'ticket 7 is recorded for c, but the seed gives b'],
  ['ticket,7,b,B Lab', 'ticket,7,b,C Lab', 'ticket 7 has the name “C Lab”'],
  ['1,ticket,7,b,B Lab', '', 'only 24 of its 25 tickets'],
  ['ticket,7,b,B Lab', 'ticket,26,c,C Lab', 'ticket 7 is missing'],
  [/$/, '1,ticket,2,c,C Lab', 'listed twice'],
  ['source,1,9319', 'source,1,9318', 'not the one that its sources give'],
  [/9319/g, '9318', 'but the seed gives'],
  ['source,1,9319', 'source,1,9.319E+3', 'where whole numbers belong'],
  ['quota,c,23', 'quota,c,24', 'add up to 26'],
  ['quota,b,1', 'quota,c,1', 'two quotas'],
  [/^1,/gm, '2,', 'Draw 1 is missing'],
  [/$/, '2,status,,stands,', 'More than one draw stands'],
  ['1,status,,stands,', '', 'neither “stands” nor “voided”'],
  ['1,status,,stands,', '1,status,,stands,\n1,status,,voided,', 'neither “stands” nor “voided”'],
  [/(tickets,,|quota,c,)2(\d)/g, '$1999999999$2', 'limit of 5,000'],
])('changing %s to %j is found out', (from, to, fault) => {
  expect(verify(RECORD.replace(from, to))).toMatchObject({
    faults: expect.arrayContaining([expect.stringContaining(fault)]),
  });
});

test('a record that a spreadsheet saved again still passes', () => {
  const saved = `Lottery\n\n${RECORD.replace(/,/g, ';').replace('B Lab', ' B\u00a0Lab ')};;;;\n`;
  expect(verify(saved)).toEqual(verify(RECORD));
});

test('what cannot be checked is refused, never passed', () => {
  const { draft, entries } = inReview();
  const manyDraws = Array.from({ length: 100 }, (_, i) => `${i + 2},status,,voided,\n`).join('');
  expect(verify(toCsv(publicRecordRows(draft, entries)))).toMatchObject({ code: 'no-outcome' });
  expect(verify(exportCsv(draft, 'students'))).toMatchObject({ code: 'not-a-record' });
  expect(verify(RECORD, 26)).toMatchObject({ code: 'no-ticket' });
  expect(verify(RECORD + manyDraws)).toMatchObject({ code: 'too-many-draws' });
});

test('the public record of any finalized lottery gives each student their lab', () => {
  const drawn = fc
    .sample(stories, { seed: 2, numRuns: 80 })
    .map((story) => playStory(story))
    .filter(({ draft }) => draft.ended!.phase === 'finalized' && draft.draws.some(({ voided }) => !voided));
  expect(drawn.length).toBeGreaterThan(20);
  for (const { draft, entries } of drawn) {
    const labs = draft.draws.find(({ voided }) => !voided)!.outcome!.labs;
    const verdict = verify(toCsv(publicRecordRows(draft, entries)), labs.length);
    expect(verdict).toMatchObject({
      faults: [],
      lines: expect.arrayContaining([expect.stringContaining(`(${labs.at(-1)}) in draw `)]),
    });
  }
});
