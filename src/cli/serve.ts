import { Command } from 'commander';
import type { Cohort } from '../sandbox/player';
import { SAMPLE, sampleStudents } from '../sandbox/sample';
import { serve } from '../sandbox/shell/serve';
import { GAS_DIR, SHELL_PAGE } from './built-files';
import { readCohort } from './cohort-files';
import { wholeNumber } from './options';
import { printResult, say } from './terminal';

interface Options {
  port: number;
  labs?: string;
  students?: string;
}

export const serveCommand = new Command('serve')
  .summary('try a draft in your browser (the default)')
  .description(
    'Serves the sandbox to a browser on this computer: the Sheet, its sidebar, the Forms, mail and the clock.',
  )
  .option('--port <number>', 'the port; 0 takes any free one', wholeNumber(0, 65_535), 8765)
  .option('--labs <file>', 'your labs, instead of the made-up ones')
  .option('--students <file>', 'your students’ rankings; needs --labs')
  .addHelpText('after', '\nExample:\n  drap-sheets --labs labs.csv --students students.csv')
  .action(async (options: Options) => {
    const { url } = await serve({
      gasDir: GAS_DIR,
      shellPage: SHELL_PAGE,
      port: options.port,
      cohort: chosen(options),
    });
    printResult(`Open the rehearsal at ${url}\n`);
    say('Nothing reaches Google, and no mail leaves this computer. Press Ctrl+C to stop; nothing is kept.');
  });

function chosen({ labs, students }: Options): Cohort {
  if (labs === undefined && students === undefined) return SAMPLE;
  if (labs === undefined) throw new Error('--students needs --labs too, since the rankings name those labs.');
  const { cohort, remarks } = readCohort(labs, students);
  remarks.forEach((remark) => say(remark));
  return students === undefined ? { ...cohort, students: sampleStudents(cohort.labs) } : cohort;
}
