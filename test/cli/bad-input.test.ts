import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { describe, expect, it, onTestFinished } from 'vitest';
import { version } from '../../package.json';
import { madeUpCohort } from '../../src/sandbox/sample';
import { scratchFolders } from '../scratch';
import { cohortFiles } from './cohort-csv';
import { refusalOf, succeed } from './run';

const folderWith = scratchFolders();
const LABS = 'ID,Name,Quota,Heads\noptics,Optics Lab,2,head@example.edu\n';
const HEADER = 'Email,Student number,Given name,Family name,1st choice\n';
const STUDENTS = `${HEADER}ana@example.edu,1,Ana,Abad,optics\n`;

function rehearsalOf(files: Record<string, string | Uint8Array>, ...args: string[]) {
  const cwd = folderWith({ 'labs.csv': LABS, 'students.csv': STUDENTS, ...files });
  return refusalOf(['rehearse', 'labs.csv', 'students.csv', ...args], { cwd });
}

describe('the command', () => {
  it('gives its version', () => {
    expect(succeed(['--version']).stdout).toBe(`${version}\n`);
  });

  it.each(['', 'serve', 'rehearse', 'replay', 'verify', 'deploy'])('has help with an example: %s', (command) => {
    expect(succeed([command, '--help'].filter(Boolean)).stdout).toMatch(/Examples?:\n {2}drap-sheets/);
  });

  it.each([
    [['reherse'], 'Did you mean rehearse?'],
    [['rehearse', 'labs.csv'], 'Name two files'],
    [['rehearse', '--sample', 'labs.csv', 'students.csv'], '--sample alone'],
    [['rehearse', '--sample', '--rounds', '21'], 'limit of 20'],
    [['rehearse', '--sample', '--rounds', '2.5'], 'whole number'],
    [['rehearse', '--sample', '--seed', '1//2'], '9319/2 5 12'],
    [['rehearse', '--sample', '--seed', '1e3'], 'whole numbers'],
    [['rehearse', 'nowhere.csv', 'nowhere.csv'], 'nowhere.csv: There is no such file'],
    [['verify', '.'], 'This is a folder'],
    [['--port', 'eighty'], 'whole number'],
    [['--students', 'students.csv'], '--students needs --labs'],
    [['--labs', 'nowhere.csv'], 'no such file'],
  ])('refuses %j', (args, message) => {
    expect(refusalOf(args, { cwd: folderWith() })).toContain(message);
  });

  it('says when the port is taken', async () => {
    const holder = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void holder.close());
    await once(holder, 'listening');
    const { port } = holder.address() as AddressInfo;
    expect(refusalOf(['--port', String(port)])).toContain(`Port ${port} is taken`);
  });
});

describe('a faulty file', () => {
  it('has all of its faulty rows listed in order, whichever check finds them', () => {
    const rows = [
      'ben@example.edu,1,Ben,Kim,optics',
      'cai@example.edu,3,Cai,Lim,optcis',
      'head@example.edu,4,Dee,Uy,optics',
      'eli@example.edu,2.026E+11,Eli,Eze,optics',
    ];
    const message = rehearsalOf({ 'students.csv': STUDENTS + rows.join('\n') });
    expect(message).toMatch(
      /^students\.csv has 4 faults:\n.*Row 3.*number.*\n.*Row 4.*optcis.*\n.*Row 5.*head.*\n.*Row 6/,
    );
  });

  it('has its faulty cells listed, for labs', () => {
    const message = rehearsalOf({ 'labs.csv': `${LABS}a,A,many,a@example.edu\nb,B,1,nobody\n` });
    expect(message).toMatch(/Cell C3[^]*Cell D4/);
  });

  it('cannot steer the terminal', () => {
    expect(rehearsalOf({ 'students.csv': `${STUDENTS}b@example.edu,2,B,B,x\x1b[2Jy\n` })).not.toContain('\x1b');
  });

  it.each<[string, Record<string, string | Uint8Array>, RegExp]>([
    ['is a workbook', { 'students.csv': Buffer.from('PK\x03\x04\x14\0\0\0xl/workbook.xml') }, /students\.csv.*CSV/],
    ['is empty', { 'students.csv': '' }, /^students\.csv/],
    ['has headings only', { 'students.csv': HEADER }, /^students\.csv/],
    ['has no labs', { 'labs.csv': 'ID,Name,Quota,Heads\n' }, /^labs\.csv/],
    [
      'is the other file',
      { 'labs.csv': STUDENTS, 'students.csv': LABS },
      /^labs\.csv cannot be used as the table of labs/,
    ],
    ['is too large', { 'students.csv': STUDENTS.padEnd(11 * 2 ** 20, '\n') }, /10 MB/],
    ['has too many students', cohortFiles(madeUpCohort({ students: 5001, labs: 2, rounds: 1, seed: 1 })), /5,000/],
    ['has too many labs', cohortFiles(madeUpCohort({ students: 1, labs: 101, rounds: 1, seed: 1 })), /100/],
  ])('is refused when it %s', (_, files, message) => {
    expect(rehearsalOf(files)).toMatch(message);
  });

  it('loses the ranks past the limit of rounds, and says so', () => {
    const cwd = folderWith(cohortFiles(madeUpCohort({ students: 3, labs: 21, rounds: 21, seed: 1 })));
    expect(succeed(['rehearse', 'labs.csv', 'students.csv'], { cwd }).stderr).toMatch(/left out[^]*in 20 rounds/);
  });
});
