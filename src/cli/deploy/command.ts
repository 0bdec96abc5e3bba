import path from 'node:path';
import { Command, Option } from 'commander';
import { GAS_DIR, NO_REPLIES_MANIFEST, requireBuiltScript } from '../built-files';
import { printResult, say } from '../terminal';
import { deploy, type DeployOptions } from './deploy';
import { TARGET_FILE } from './target';

export const deployCommand = new Command('deploy')
  .summary('create or update the Google Sheet and its script')
  .description(
    'Signs in to Google if need be, creates a Sheet with the script, and prints its link. ' +
      `Run again in the same folder, it updates that script: the ids are kept there in ${TARGET_FILE}.`,
  )
  .option('--title <name>', 'the name of a new Sheet', 'Lab draft')
  .option('--new', 'create another Sheet, and remember that one from now on')
  .addOption(new Option('--script <id>', 'update this script: its id, or its editor’s address').conflicts('new'))
  .option('--replies', 'ask for access to Gmail again, after --no-replies')
  .option('--no-replies', 'from now on leave out access to Gmail, if Google says “This app is blocked”')
  .option('--login', 'sign in again, perhaps with another account')
  .option('--no-localhost', 'sign in with a browser on another computer')
  .addHelpText('after', '\nExample:\n  drap-sheets deploy --title "Thesis labs"')
  .action((options: Omit<DeployOptions, 'gasDir' | 'noRepliesManifest' | 'targetFile' | 'say'>) => {
    requireBuiltScript();
    const built = { gasDir: GAS_DIR, noRepliesManifest: NO_REPLIES_MANIFEST };
    const { link, created } = deploy({ ...options, ...built, targetFile: path.resolve(TARGET_FILE), say });
    say(
      created
        ? `The Sheet is ready, and its ids are in ${TARGET_FILE}. Open it, and choose DRAP → Set up:`
        : 'The script is up to date. Reload the Sheet, and have the operator choose DRAP → Set up:',
    );
    printResult(`${link}\n`);
  });
