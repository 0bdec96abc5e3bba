import { expect, test } from 'vitest';
import { exportCsv } from '../../../src/app/reports/exports';
import { recordRows } from '../../../src/app/reports/record';
import { statistics } from '../../../src/app/reports/statistics';
import { picksTab, registrationsTab, resultsTab } from '../../../src/app/reports/tabs';
import type { Draft } from '../../../src/draft/model';
import { finalized, inFirstRound, reason } from '../../draft/fixtures';
import { address, lab, play } from '../../draft/play';

/** Optics' default answer takes Ana for Lenses, who is then moved to Soil. Ben is placed in Optics with no project. */
function played() {
  const projects = [
    { id: 'lens', title: 'Lenses', places: 1 },
    { id: 'laser', title: 'Lasers', places: 1 },
  ];
  const roster = [{ email: address('ana'), priority: 1, shown: [] }];
  const game = play([{ ...lab('optics', 3), projects }, lab('soil', 1)], {
    rounds: 2,
    terms: { askHeads: 'never', roster },
  });
  game.register('ana', ['lens', 'soil']);
  game.register('ben', ['lens']);
  game.register('cai', ['lens', 'laser']);
  game.run({ type: 'start' });
  game.run({
    type: 'move',
    moves: [
      { email: address('ana'), lab: 'soil' },
      { email: address('ben'), lab: 'optics' },
    ],
    reason,
  });
  return game;
}

test('exports name the choices, and show where each student is now', () => {
  const { draft } = played();
  expect(exportCsv(draft, 'students')).toContain('Ana,Example,"lens,soil"');
  expect(exportCsv(draft, 'results').split('\r\n').slice(0, -1)).toEqual([
    expect.stringMatching(/,round,lab,project$/),
    'cai@example.edu,NCAI,Example,Cai,,,,2,optics,laser',
    'ben@example.edu,NBEN,Example,Ben,admin@example.edu,,,3,optics,',
    'ana@example.edu,NANA,Example,Ana,admin@example.edu,,,3,soil,',
  ]);
  expect(exportCsv(draft, 'system-logs').match(/\w+,\w+,[^,]*,[^,]*,ana@/g)).toEqual([
    '3,soil,admin@example.edu,admin@example.edu,ana@',
  ]);
});

test('the tabs name projects, default answers and moves', () => {
  const { draft } = played();
  expect(registrationsTab(draft).rows[0]!.slice(-2)).toEqual(['Lenses (Optics Lab)', 'Soil Lab']);
  expect(picksTab(draft).rows[0]!.slice(1, 7)).toEqual(['Optics Lab', 'Default answer', 3, 3, 0, 'Automation']);
  expect(resultsTab(draft).rows.map((row) => row.slice(4, 8).join('|'))).toEqual([
    'Optics Lab||By hand|Not ranked',
    'Optics Lab|Lasers|Round 2|2nd',
    'Soil Lab||Moved by hand|2nd',
  ]);
});

test('a project is ranked for itself, and its points go to its lab', () => {
  const { alignment, labs } = statistics(played().draft, () => 0);
  expect(alignment).toEqual({ byRank: [0, 2], unranked: 1 });
  expect(labs.map(({ demand }) => demand)).toEqual([6 / 7, 1 / 7]);
});

test('the record has a row for each student who is moved', () => {
  const { draft, entries } = played();
  expect(
    recordRows(draft, entries)
      .filter((row) => row.reason === reason)
      .map(({ what }) => what),
  ).toEqual([
    'Ana Example (ana@example.edu) was moved from Lenses (Optics Lab), where they had been taken in round 1, to Soil Lab.',
    'Ben Example (ben@example.edu) was placed in Optics Lab.',
  ]);
});

test('the record names the project that a student was taken for', () => {
  const { draft, entries } = played();
  expect(recordRows(draft, entries).map(({ what }) => what)).toContain(
    'The default answer of Optics Lab took Cai Example (cai@example.edu) for Lasers in round 2.',
  );
});

test('a draft without projects shows no trace of them', () => {
  const { draft, entries } = finalized();
  const all = [
    exportCsv(draft, 'results'),
    registrationsTab(draft),
    resultsTab(draft),
    picksTab(draft),
    recordRows(draft, entries),
  ];
  expect(JSON.stringify(all)).not.toMatch(/project/i);
});

const logged = (draft: Draft) =>
  exportCsv(draft, 'system-logs')
    .trim()
    .split('\r\n')
    .slice(1)
    .map((row) => row.split(',').slice(2, 4).join(':'));

test('default answers are logged at the time of their round’s skips, however long the Forms took to read', () => {
  const game = play([lab('optics', 1), lab('robots', 1), lab('soil', 1)], { rounds: 2, terms: { askHeads: 'never' } });
  for (const name of ['ana', 'ben']) game.register(name, ['optics', 'robots']);
  game.clock.reading = 500;
  game.run({ type: 'start' });
  expect(logged(game.draft)).toEqual(['2:optics', '2:robots', '2:soil', '1:optics', '1:robots', '1:soil']);
});

test('a skip keeps its time when a correction changes only why the lab is skipped', () => {
  const game = inFirstRound();
  game.answer('soil', []);
  game.run({ type: 'change-quota', lab: 'robots', quota: 0, reason });
  expect(logged(game.draft)).toEqual(['1:soil', '1:robots']);
});
