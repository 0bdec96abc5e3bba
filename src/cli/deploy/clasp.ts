import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';

/** Runs clasp in one folder. A failure throws, with what clasp said. */
export interface Clasp {
  /** What the command printed as JSON. */
  ask(args: string[]): unknown;
  /** For a command that talks to the person. */
  converse(args: string[]): void;
}

const ADVICE: [said: RegExp, advice: string][] = [
  [
    /Apps Script API/i,
    'Turn on “Google Apps Script API” at https://script.google.com/home/usersettings, wait a few minutes, and deploy again.',
  ],
  [/invalid_grant|invalid_rapt|invalid credentials|no credentials/i, 'Deploy again with --login to sign in afresh.'],
  [
    /not found|permission|forbidden/i,
    'The script is gone, or this account cannot edit it. Deploy with --login to use another account, or with --new to make a new Sheet.',
  ],
  [/ENOTFOUND|EAI_AGAIN|ECONN|ETIMEDOUT/, 'Google could not be reached. Check the connection, and deploy again.'],
];

export function claspIn(folder: string): Clasp {
  const entry = claspEntry();
  // Left alone, clasp takes its project and its ignore list from the environment or from a folder above.
  const run = (args: string[], output: 'pipe' | 'inherit'): SpawnSyncReturns<string> =>
    spawnSync(process.execPath, [entry, ...args, '--project', path.join(folder, '.clasp.json')], {
      cwd: folder,
      env: { ...process.env, clasp_config_ignore: undefined },
      stdio: ['inherit', output, output],
      encoding: 'utf8',
    });
  return {
    ask(args) {
      const ended = run([...args, '--json'], 'pipe');
      // clasp exits 0 after a refusal of its own, and after skipping a push. It prints no JSON then.
      const answer = ended.status === 0 ? parsedOrNothing(ended.stdout) : undefined;
      if (answer === undefined) throw failure(args, ended);
      return answer;
    },
    converse(args) {
      const ended = run(args, 'inherit');
      if (ended.status !== 0) throw failure(args, ended);
    },
  };
}

function failure([command]: string[], { error, stderr, stdout }: SpawnSyncReturns<string>): Error {
  const said = (error?.message || stderr || stdout || 'It gave no reason.').trim();
  const advice = ADVICE.find(([pattern]) => pattern.test(said))?.[1];
  return new Error([`clasp ${command} failed: ${said}`, ...(advice ? [advice] : [])].join('\n'));
}

function claspEntry(): string {
  try {
    return createRequire(import.meta.url).resolve('@google/clasp');
  } catch (cause) {
    throw new Error('The package @google/clasp is missing. Install drap-sheets again with npm.', { cause });
  }
}

function parsedOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
