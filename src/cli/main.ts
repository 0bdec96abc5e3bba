import { Command } from 'commander';
import { description, version } from '../../package.json';
import { deployCommand } from './deploy/command';
import { rehearseCommand } from './rehearse';
import { replayCommand } from './replay';
import { serveCommand } from './serve';
import { leaveOnClosedPipe, reportFailure } from './terminal';
import { verifyCommand } from './verify';

const EXAMPLES = `
Examples:
  drap-sheets                                    try a made-up draft in your browser
  drap-sheets --labs l.csv --students s.csv      the same with your own people (also --port)
  drap-sheets rehearse labs.csv students.csv     see how a draft would come out
  drap-sheets verify lottery-record.csv          check a lottery
  drap-sheets deploy                             install it on Google`;

const program = new Command('drap-sheets').description(description).version(version).addHelpText('after', EXAMPLES);
for (const command of [serveCommand, rehearseCommand, replayCommand, verifyCommand, deployCommand]) {
  command.showHelpAfterError(`See “drap-sheets ${command.name()} --help”.`);
  program.addCommand(command);
}

// Commander's own default command would take a misspelt command for an argument, and suggest nothing.
const words = process.argv.slice(2);
const serves = words.length === 0 || /^--(?!help$|version$)/.test(words[0] ?? '');

leaveOnClosedPipe();
await program.parseAsync(serves ? ['serve', ...words] : words, { from: 'user' }).catch(reportFailure);
