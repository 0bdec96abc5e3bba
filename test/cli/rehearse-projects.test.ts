import { expect, it } from 'vitest';
import { scratchFolders } from '../scratch';
import { refusalOf, succeed } from './run';

const cwd = scratchFolders()({
  'labs.csv': 'Supervisor,Capacity,Email\nOlga Reyes,2,olga@example.edu\nSam Cruz,1,sam@example.edu',
  'projects.csv': 'project_id,project_title,supervisor\np1,Lenses,olga@example.edu\np2,Lasers,Olga Reyes',
  'faulty.csv': 'ID,Title,Lab\np1,Lenses,Nobody',
  'students.csv':
    'Email,Name,1st choice,2nd choice\ncai@example.edu,Cai Ng,p1,p2\nben@example.edu,Ben Ng,Lenses,Lasers\nana@example.edu,Ana Ng,Sam Cruz,',
});

it('rehearse --projects takes in the file’s order those who fit, also of students without numbers', () => {
  const { stdout, stderr } = succeed(['rehearse', 'labs.csv', 'students.csv', '--projects', 'projects.csv'], { cwd });
  const rows = stdout
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
  expect(rows.map((row) => [row[0], ...row.slice(-3)].join())).toEqual([
    'studentEmail,round,lab,project',
    'cai@example.edu,1,olga-reyes,p1',
    'ana@example.edu,1,sam-cruz,',
    'ben@example.edu,2,olga-reyes,p2',
  ]);
  expect(stderr).toMatch(/no numbers[^]*2 labs, 2 projects/);
});

it('a faulty projects file is refused by its cell, and one without labs at once', () => {
  expect(refusalOf(['rehearse', 'labs.csv', 'students.csv', '--projects', 'faulty.csv'], { cwd })).toMatch(
    /faulty.csv.*\n.*Cell C2/,
  );
  expect(refusalOf(['--projects', 'projects.csv'], { cwd })).toContain('--projects needs --labs');
});
