import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decode, encode, follow, pending, positionAfter, type Row } from '../../../src/app/ledger/rows';
import type { Entry } from '../../../src/app/state/events';
import { inRoundOne, staged } from '../../faults/cast';
import { LEDGER } from './harm';

const SEEDED = { seed: 6, numRuns: 200 };
const roundOne = staged(inRoundOne);

const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.json(),
  fc.constantFrom('', '1', '2', '+', '(continued)', 'Sequence', 'ledger-opened', '=1/0'),
);
const cell = fc.oneof(text, fc.nat(40), fc.double(), fc.boolean(), fc.date());

function rowsOf(writes: string[][]): { rows: Row[]; entries: Entry[] } {
  const rows: Row[] = [];
  const entries: Entry[] = [];
  writes.forEach((reasons, at) => {
    let sequence = rows.length + 1;
    const events = reasons.map((reason) => {
      const entry: Entry = { sequence, at, actor: 'a@example.edu', event: { type: 'draft-cancelled', reason } };
      const event = pending(entry);
      entries.push(entry);
      sequence += event.pieces.length;
      return event;
    });
    rows.push(...encode(positionAfter(rows), at, events));
  });
  return { rows, entries };
}

const writes = fc.array(fc.array(text, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 5 });

describe('the ledger’s rows', () => {
  it('give back the events that were written, in whatever order they lie', () => {
    fc.assert(
      fc.property(writes, fc.infiniteStream(fc.nat()), (written, ranks) => {
        const { rows, entries } = rowsOf(written);
        const shuffled = rows.map((row) => ({ row, rank: ranks.next().value })).sort((a, b) => a.rank - b.rank);
        expect(decode(follow(shuffled.map(({ row }) => row)).rows)).toEqual(entries);
      }),
      SEEDED,
    );
  });

  it.each(['😀', 'a😀', '"', '\u2028'])('spread long details over cells that Sheets accepts: %j', (unit) => {
    const { rows, entries } = rowsOf([[unit.repeat(40_000)]]);
    expect(rows.length).toBeGreaterThan(1);
    for (const [, , , , details] of rows) expect(details.length <= 30_000 && !/\p{Cs}/u.test(details)).toBe(true);
    expect(decode(follow(rows).rows)).toEqual(entries);
  });

  it('count a write whole or not at all, wherever it stopped', () => {
    const { rows } = rowsOf([['one'], ['two', 'three', 'four']]);
    for (let cells = 6; cells < 24; cells += 1) {
      const torn = rows.map((row, i) => row.slice(0, Math.max(0, cells - 6 * i)));
      expect(follow(torn).rows).toEqual(rows.slice(0, 1));
    }
  });
});

describe('the ledger’s reader', () => {
  it('finds no record in arbitrary cells', () => {
    fc.assert(
      fc.property(fc.array(fc.array(cell, { maxLength: 8 })), (cells) => void expect(follow(cells).rows).toEqual([])),
      SEEDED,
    );
  });

  it('meets arbitrary text in any cell of a real ledger with the true state, or a refusal that names that row', () => {
    const { workspace } = roundOne();
    const truth = roundOne().draft();
    const cells = workspace.displayed(LEDGER);
    const place = fc.record({
      row: fc.integer({ min: 1, max: cells.length + 2 }),
      column: fc.integer({ min: 1, max: 7 }),
    });
    fc.assert(
      fc.property(place, text, ({ row, column }, typed) => {
        const department = roundOne();
        department.workspace.type(LEDGER, row, column, [[typed]]);
        const { draft, damage } = department.view();
        if (damage) expect(damage.row).toBe(row);
        else expect(draft).toEqual(truth);
      }),
      { ...SEEDED, numRuns: 100 },
    );
  });
});
