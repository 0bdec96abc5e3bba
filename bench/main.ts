import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { granted, type Cohort, type Department } from '../src/sandbox/player';
import { madeUpCohort } from '../src/sandbox/sample';
import { finish, openDraft, play, ROUNDS, type Figures } from './play';
import { createReport, reportBudgets, type Report } from './report';

const USUAL = madeUpCohort({ students: 200, labs: 9, rounds: ROUNDS, seed: 1 });
const TENFOLD = madeUpCohort({ students: 2000, labs: 40, rounds: ROUNDS, seed: 1 });
const PARTS = ['usual', 'tenfold', 'one-lab', 'past'];
const PAST_DRAFTS = 10;
const MOST_FOLD_RATIO = 12;
const COMPARED = ['view', 'registration', 'tick', 'registrationSweep', 'roundSweep'] as const;

/** Whether every budget was met. */
export function bench(gasDir: string, args: string[]): boolean {
  const { values, positionals } = parseArgs({ args, options: { calls: { type: 'boolean' } }, allowPositionals: true });
  const unknown = positionals.find((part) => !PARTS.includes(part));
  if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${PARTS.join(', ')}.`);
  const wanted = (part: string): boolean => positionals.length === 0 || positionals.includes(part);
  const calls = values.calls ?? false;
  const report = createReport();
  const section = (title: string, measure: () => Figures): Figures => {
    report.say(`\n${title}`);
    const before = process.cpuUsage();
    const figures = measure();
    const { user, system } = process.cpuUsage(before);
    const peak = Math.round(process.resourceUsage().maxRSS / 1024);
    report.say(
      `        Real CPU time, sandbox included: ${((user + system) / 1e6).toFixed(1)} s; peak memory so far: ${peak} MB`,
    );
    return figures;
  };

  const sizes = readdirSync(gasDir).map(
    (file) => `${file} ${Math.ceil(statSync(path.join(gasDir, file)).size / 1024)} KB`,
  );
  report.say(`Bundle: ${sizes.join(', ')}`);
  const usual = section('Usual: 200 students, 9 labs, 5 rounds', () => play(gasDir, USUAL, { days: wanted('usual') }));
  reportBudgets(report, usual, 'usual', { floors: true, calls });
  if (wanted('tenfold')) {
    const tenfold = section('Tenfold: 2,000 students, 40 labs, 5 rounds', () => play(gasDir, TENFOLD));
    reportBudgets(report, tenfold, 'tenfold', { floors: true, calls });
    // Registering one by one writes more rows than registering in crowds, which would flatter the larger draft.
    compareSizes(report, usual.triggerMinutes ? play(gasDir, USUAL) : usual, tenfold);
  }
  if (wanted('one-lab')) {
    const crowded = section('Tenfold, where all rank one lab first', () => play(gasDir, oneLabFirst(TENFOLD)));
    reportBudgets(report, crowded, 'tenfold', { floors: false, calls });
  }
  if (wanted('past')) {
    const after = (count: number): Figures =>
      play(gasDir, USUAL, { before: (department) => playPast(department, count) });
    const [few, many] = [0, PAST_DRAFTS].map((count) =>
      section(`Usual, after ${count} past drafts`, () => after(count)),
    );
    if (few && many) comparePast(report, few, many);
  }
  report.say(report.allMet() ? '\nEvery budget is met.' : '\nA budget is missed.');
  return report.allMet();
}

function compareSizes(report: Report, usual: Figures, tenfold: Figures): void {
  for (const job of ['view', 'registration'] as const)
    report.check(
      `Service calls for the ${job}: ${tenfold[job].calls}, and ${usual[job].calls} at the usual size`,
      tenfold[job].calls <= usual[job].calls,
    );
  const ratio = tenfold.foldMs / usual.foldMs;
  const times = `${tenfold.foldMs.toFixed(0)} ms, ${ratio.toFixed(1)} × the usual ${usual.foldMs.toFixed(0)} ms`;
  const floor = (tenfold.ledgerCells / usual.ledgerCells).toFixed(1);
  report.check(
    `Real CPU time to load and fold the ledger: ${times}, budget ${MOST_FOLD_RATIO} × (the ledger has ${floor} × the rows)`,
    ratio <= MOST_FOLD_RATIO,
  );
}

function comparePast(report: Report, none: Figures, many: Figures): void {
  for (const job of COMPARED) {
    const both = [many, none].map((figures) => `${figures[job].calls} calls, ${figures[job].seconds.toFixed(2)} s`);
    report.check(`${job}: ${both.join('; with none, ')}`, many[job].calls <= none[job].calls);
  }
}

function oneLabFirst({ labs, students }: Cohort): Cohort {
  const first = labs[0]?.id ?? '';
  const rankedFirst = (ranks: (string | null)[]): (string | null)[] =>
    [first, ...ranks.filter((lab) => lab !== first)].slice(0, ROUNDS);
  return { labs, students: students.map((student) => ({ ...student, ranks: rankedFirst(student.ranks) })) };
}

function playPast(department: Department, count: number): void {
  for (let year = 1; year <= count; year += 1) {
    openDraft(department);
    const cohort = USUAL.students.map((student) => ({ ...student, email: `${year}.${student.email}` }));
    department.registerAll(cohort, { burst: cohort.length });
    granted(department.command({ type: 'start' }));
    while (department.draft().round !== null) department.answerRound();
    finish(department);
    department.workspace.advance(365 * 24 * 3_600_000);
  }
}
