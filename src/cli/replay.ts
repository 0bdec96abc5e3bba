import path from 'node:path';
import { Command } from 'commander';
import { failuresOf, playScenario, unplayable } from '../sandbox/player/scenario/play';
import { parseScenario, type Scenario } from '../sandbox/player/scenario/schema';
import { GAS_DIR } from './built-files';
import { openInput, readInput } from './input-file';
import { faultList, printResult, say, showProgress } from './terminal';

const LIMIT_MB = 50;
const SAVED_LIMIT_MB = 500;
const MARKED_ENCODINGS = new Map([
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
]);

export const replayCommand = new Command('replay')
  .summary('play a scenario and print its report')
  .description('Plays a scenario, a JSON file of steps, against the built script and prints a report as JSON.')
  .argument('<scenario>', 'the scenario file; docs/dev/commands.md describes it')
  .addHelpText('after', '\nExample:\n  drap-sheets replay late-student.json > report.json')
  .action(async (file: string) => {
    const scenario = readScenario(file);
    const beside = (name: string): string => path.resolve(path.dirname(file), name);
    const names = [
      ...('labs' in scenario ? scenario.labs : []).map(({ name }) => name),
      ...(scenario.projects ?? []).map(({ title }) => title),
    ].map(String);
    const tables = new Map<string, Awaited<ReturnType<typeof openInput>>>();
    for (const [index, step] of scenario.steps.entries()) {
      if (!('file' in step)) continue;
      for (const name of 'students' in step && step.students ? [step.file, step.students] : [step.file]) {
        const table = await openInput(beside(name), names).catch((cause: unknown) => {
          throw unplayable(step, index, cause);
        });
        tables.set(name, table);
      }
    }
    const report = playScenario(scenario, {
      gasDir: GAS_DIR,
      readFile: (name) => readInput(beside(name), SAVED_LIMIT_MB * 2 ** 20),
      readTable: (name) => tables.get(name) ?? '',
      onProgress: (played) => showProgress(`Step ${played} of ${scenario.steps.length}`),
      onExecution: (execution) => failuresOf(execution).forEach((failure) => say(failure)),
    });
    printResult(`${JSON.stringify(report, null, 1)}\n`);
  });

function readScenario(file: string): Scenario {
  const bytes = readInput(file, LIMIT_MB * 2 ** 20);
  if (bytes.length > LIMIT_MB * 2 ** 20) throw new Error(`${file}: A scenario can have at most ${LIMIT_MB} MB.`);
  const scenario = parseScenario(textOf(file, bytes));
  if ('faults' in scenario) throw new Error(faultList(`${file} is not a scenario:`, scenario.faults));
  return scenario;
}

function textOf(file: string, bytes: Buffer): string {
  const encoding = MARKED_ENCODINGS.get(bytes.toString('hex', 0, 2)) ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error(`${file}: The text is not in UTF-8, so its letters would be garbled. Save it as UTF-8.`, { cause });
  }
}
