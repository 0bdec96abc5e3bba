import { Command } from 'commander';
import { verifyRecord } from '../app/reports/verify';
import { isRefusal } from '../draft/commands';
import { LIMITS } from '../draft/limits';
import { readRows } from './input-file';
import { wholeNumber } from './options';
import { faultList, printable, printResult } from './terminal';

export const verifyCommand = new Command('verify')
  .summary('check a published lottery record')
  .description('Repeats the draw in a lottery record, and exits 1 if the record is wrong or cannot be checked.')
  .argument('<record>', 'the downloaded lottery record, or a draft’s tab of the public record saved as CSV')
  .option('--ticket <number>', 'also show how this ticket was drawn', wholeNumber(1, LIMITS.students))
  .addHelpText('after', '\nExample:\n  drap-sheets verify lottery-record.csv --ticket 7')
  .action(async (file: string, { ticket }: { ticket?: number }) => {
    const checked = verifyRecord(await readRows(file), ticket);
    if (isRefusal(checked)) throw new Error(`${file}: ${checked.message}`);
    printResult(checked.lines.map((line) => `${printable(line)}\n`).join(''));
    if (checked.faults.length > 0) throw new Error(faultList(`${file} did not pass the check:`, checked.faults));
  });
