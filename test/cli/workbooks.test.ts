import { expect, test } from 'vitest';
import { workbookOf } from '../files/workbook';
import { scratchFolders } from '../scratch';
import { refusalOf, succeed } from './run';

const folderWith = scratchFolders();
const labs = workbookOf({
  Labs: [
    ['ID', 'Name', 'Quota', 'Heads'],
    ['soil', 'Soil Lab', '2', 'head@example.edu'],
  ],
});

test('rehearse reads workbooks, with whole names and without numbers', () => {
  const students = workbookOf({
    Answers: [
      ['Email', 'Name', 'Choice 1'],
      ['ana@example.edu', 'Peña, Ana', 'soil'],
      ['hana@example.edu', '山野花', 'soil'],
    ],
  });
  const cwd = folderWith({ 'labs.xlsx': labs, 'students.xlsx': students });
  expect(succeed(['rehearse', 'labs.xlsx', 'students.xlsx'], { cwd }).stdout.split('\r\n').slice(1, 3)).toEqual([
    'ana@example.edu,,Peña,Ana,head@example.edu,,,1,soil',
    'hana@example.edu,,,山野花,head@example.edu,,,1,soil',
  ]);
});

test('rehearse stops at a question, and prints it', () => {
  const cwd = folderWith({
    'labs.xlsx': labs,
    'students.csv': 'Email,Name,Card,Choice 1\nana@example.edu,Ana Peña,007,soil',
  });
  expect(refusalOf(['rehearse', 'labs.xlsx', 'students.csv'], { cwd })).toContain(
    'Which column holds the student number?',
  );
});

test('replay imports a workbook', () => {
  const scenario = {
    now: '2026-07-01T00:00:00Z',
    labs: [{ id: 'soil', name: 'Soil Lab', quota: 1, heads: ['head@example.edu'] }],
    steps: [
      { do: 'create', rounds: 1, closesAt: '2026-07-02T00:00:00Z' },
      { do: 'import', file: 'students.xlsx' },
      { do: 'export', kind: 'students' },
    ],
  };
  const row = ['ana@example.edu', { value: '12345', attributes: 's="2"' }, 'Ana Peña', 'Soil Lab'];
  const students = workbookOf({ Answers: [['Email', 'Student ID', 'Name', 'Choice 1'], row] });
  const cwd = folderWith({ 'scenario.json': JSON.stringify(scenario), 'students.xlsx': students });
  const { steps } = JSON.parse(succeed(['replay', 'scenario.json'], { cwd }).stdout);
  expect(steps[2].csv).toContain('ana@example.edu,0012345,Ana Peña,,soil');
});
