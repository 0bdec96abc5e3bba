import { accessSync, constants, existsSync } from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { claspIn, type Clasp } from './clasp';
import { pointAt, pulledCode, ROOT_DIR, stageBuild, withScratchFolder } from './push-folder';
import { linkTo, readTarget, saveTarget, targetNamed, TargetSchema, type Target } from './target';

export interface DeployOptions {
  gasDir: string;
  noRepliesManifest: string;
  /** Whether the manifest lists Gmail. Left out, it is as it last was for this script. */
  replies?: boolean;
  /** Where the ids are kept from one deployment to the next. */
  targetFile: string;
  title: string;
  /** Makes a Sheet even though one is remembered. */
  new?: boolean;
  /** Updates this script instead of the remembered one. */
  script?: string;
  /** Signs in even though someone is signed in. */
  login?: boolean;
  /** Whether a browser on this computer can finish the sign-in. */
  localhost: boolean;
  say: (line: string) => void;
}

const Account = v.object({ loggedIn: v.literal(true), email: v.string() });
const EMPTY_SCRIPT = /^\s*(function myFunction\(\)\s*\{\s*\})?\s*$/;
const OWN_FUNCTIONS = ['onTick', 'onSubmit', 'selfTest'];

export function deploy(options: DeployOptions): { link: string; created: boolean } {
  const { gasDir, targetFile, script, say } = options;
  const known = script !== undefined ? targetNamed(script) : options.new ? null : readTarget(targetFile);
  const replies = options.replies ?? known?.replies ?? true;
  const changesReplies = replies !== (known?.replies ?? true);
  if (!known || script !== undefined || changesReplies) mustBeWritable(targetFile);

  return withScratchFolder((folder) => {
    const clasp = claspIn(folder);
    say(`Signed in as ${signIn(clasp, options)}.`);
    const target = known ?? createSheet(clasp, options);
    pointAt(folder, target.scriptId);
    if (script !== undefined) adopt(clasp, folder, target, targetFile);
    if (changesReplies) saveTarget(targetFile, { ...target, replies });
    say(
      replies ? 'Sending the script…' : 'Sending the script without access to Gmail, so heads cannot answer by reply…',
    );
    push(clasp, stageBuild(folder, gasDir, replies ? null : options.noRepliesManifest));
    return { link: linkTo(target), created: !known };
  });
}

/** Checked first, so that no Sheet is made whose id would then be lost. */
function mustBeWritable(file: string): void {
  try {
    accessSync(existsSync(file) ? file : path.dirname(file), constants.W_OK);
  } catch (cause) {
    throw new Error(`${file} cannot be written. Deploy from a folder of your own.`, { cause });
  }
}

/** clasp reports an expired sign-in as logged in, but with no address. */
function signIn(clasp: Clasp, { login, localhost, say }: DeployOptions): string {
  const before = login ? null : clasp.ask(['show-authorized-user']);
  if (v.is(Account, before)) return before.email;
  say('Sign in with the Google account that is to own the Sheet.');
  clasp.converse(localhost ? ['login'] : ['login', '--no-localhost']);
  const after = clasp.ask(['show-authorized-user']);
  if (v.is(Account, after)) return after.email;
  throw new Error('The sign-in did not finish. Check the connection, and deploy again.');
}

function createSheet(clasp: Clasp, { title, targetFile, say }: DeployOptions): Target {
  say(`Creating the Sheet “${title}”…`);
  let target: Target;
  try {
    const made = clasp.ask(['create-script', '--type', 'sheets', `--title=${title}`, '--rootDir', ROOT_DIR]);
    target = v.parse(TargetSchema, made, { message: 'clasp did not say which script it made.' });
  } catch (cause) {
    // clasp makes the Sheet before the script, and does not remove it when the script fails.
    const leftover = `If an empty Sheet called “${title}” is now in your Drive, you can delete it.`;
    throw new Error(`${(cause as Error).message}\n${leftover}`, { cause });
  }
  // Saved before the push, so that trying again after a failed push makes no second Sheet.
  saveTarget(targetFile, target);
  return target;
}

/** A push replaces every file of a script, so a mistaken id must not wipe out someone's other work. */
function adopt(clasp: Clasp, folder: string, target: Target, targetFile: string): void {
  clasp.ask(['pull']);
  const isOwn = (code: string): boolean => OWN_FUNCTIONS.every((name) => code.includes(`function ${name}(`));
  const foreign = [...pulledCode(folder)].filter(([, code]) => !isOwn(code) && !EMPTY_SCRIPT.test(code));
  if (foreign.length > 0)
    throw new Error(
      `That script holds other code (${foreign.map(([name]) => name).join(', ')}), which deploying would erase. ` +
        `Nothing was changed. Check the id, or remove that code at ${linkTo(target)}`,
    );
  saveTarget(targetFile, target);
}

/** Without --force, clasp skips a push that changes the manifest. */
function push(clasp: Clasp, files: string[]): void {
  const pushed = v.parse(v.array(v.string()), clasp.ask(['push', '--force'])).map((file) => path.basename(file));
  const missing = files.filter((file) => !pushed.includes(file));
  // An empty list means that Google already has these very files.
  if (pushed.length > 0 && missing.length > 0)
    throw new Error(`clasp did not send ${missing.join(', ')}. Deploy again.`);
}
