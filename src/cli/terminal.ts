import { withCommas } from '../draft/text';

const MOST_FAULTS_LISTED = 200;
const PROGRESS_INTERVAL = process.stderr.isTTY ? 100 : 3000;
const CLEAR_LINE = process.stderr.isTTY ? '\r\x1b[K' : '';

let progressShownAt = Date.now();

/** Text from a file must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}

/** A line for the person, on standard error so that standard output holds only the result. */
export function say(text: string): void {
  process.stderr.write(`${CLEAR_LINE}${printable(text)}\n`);
}

/** On a terminal each line replaces the last. In a log there is one every few seconds, so a quick command shows none. */
export function showProgress(text: string): void {
  if (Date.now() - progressShownAt < PROGRESS_INTERVAL) return;
  progressShownAt = Date.now();
  process.stderr.write(CLEAR_LINE ? `${CLEAR_LINE}${text}` : `${text}\n`);
}

export function printResult(text: string): void {
  process.stderr.write(CLEAR_LINE);
  process.stdout.write(text);
}

export function faultList(heading: string, faults: string[]): string {
  const listed = faults.slice(0, MOST_FAULTS_LISTED).map((fault) => `  ${fault.replaceAll('\n', ' ')}`);
  const more = faults.length - listed.length;
  return [heading, ...listed, ...(more > 0 ? [`  …and ${withCommas(more)} more.`] : [])].join('\n');
}

export function reportFailure(error: unknown): void {
  if (process.env.DRAP_DEBUG) console.error(error);
  else say(error instanceof Error ? error.message : String(error));
  process.exitCode = 1;
}

/** A reader such as `head` may stop listening, and that is no failure. A full disk is. */
export function leaveOnClosedPipe(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') reportFailure(new Error(`The result could not be written (${error.message}).`));
    process.exit();
  });
}
