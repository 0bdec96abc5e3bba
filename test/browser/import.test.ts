import { expect, onTestFinished, test } from 'vitest';
import { workbookOf } from '../files/workbook';
import { closeDialog, createDraft, field, inspect, press, reach } from './admin';
import { openRehearsal } from './rehearsal';
import { chooseMenuItem, shows } from './steps';

const file = (name: string, content: string | Buffer) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(content),
});

async function open() {
  const rehearsal = await openRehearsal();
  onTestFinished(rehearsal.close);
  return rehearsal;
}

test('a large workbook of points is opened without a Worker, and imported once its questions are answered', async () => {
  const rehearsal = await open();
  const { page, sidebar, dialog } = rehearsal;
  let workers = 0;
  page.on('worker', () => (workers += 1));
  await createDraft(rehearsal, 2);
  await press(sidebar, 'Import rankings…');
  const workbook = workbookOf({
    Notes: Array.from({ length: 20_000 }, () => ['Give each lab up to 10 points.']),
    Answers: [
      ['Email', 'Card', 'Name', 'Algorithms Lab', 'Vision Lab', 'Robotics Lab'],
      ['ana@example.edu', { value: '12345', attributes: 's="2"' }, 'Peña, Ana', '2', '7', '1'],
      ['ben@example.edu', '0012346', 'Ben Kim', '5', '', '5'],
      ['cai@example', '0012347', 'Cai Wu', '', '', '10'],
    ],
  });
  await field(dialog, 'File').setInputFiles(file('points.xlsx', workbook));
  await dialog.getByRole('radio', { name: /^Column B/ }).check();
  await press(dialog, 'Import');
  await shows(dialog.getByRole('alert'), 'Answer the questions first.');
  await inspect(rehearsal, 'import-questions');
  await dialog.getByRole('radio', { name: /^The highest.*Ana Peña wants Vision Lab most/ }).check();
  await dialog.getByRole('radio', { name: /^The one that stands first/ }).check();
  await field(dialog, 'Leave out the 1 faulty row').check();
  await shows(dialog.getByRole('region', { name: 'Rows' }), /Row 2 means: Ana Peña wants Vision Lab most[^]*0012345/);
  await inspect(rehearsal, 'import-answered');
  await press(dialog, 'Import 2 students');
  await shows(dialog.getByRole('status').first(), '2 students were imported. 1 faulty row was left out.');
  expect(workers).toBe(0);
});

test('a past draft is imported into a new Sheet, at the second try', async () => {
  const rehearsal = await open();
  const { page, sidebar, dialog } = rehearsal;
  const results = `studentEmail,studentNumber,studentFamilyName,studentGivenName,facultyEmail,facultyFamilyName,facultyGivenName,round,lab
ida@example.edu,1,Peña,Ida,luz@example.edu,Reyes,Luz,1,vision
jon@example.edu,2,Ng,Jon,luz@example.edu,Reyes,Luz,3,tapes`;
  await chooseMenuItem(page, 'Set up');
  await press(sidebar, 'Import a past draft…');
  await field(dialog, 'Results export').setInputFiles(file('results.csv', results));
  await field(dialog, 'Year').fill('2020');
  await field(dialog, 'Number of rounds').fill('1');
  await inspect(rehearsal, 'past-files');
  await press(dialog, 'Preview');
  await shows(dialog.getByRole('alert'), 'has no round 3');
  await press(dialog, /Change the files/);
  await field(dialog, 'Number of rounds').fill('3');
  await press(dialog, 'Preview');
  await shows(dialog.getByRole('main'), 'Ida Peña was placed in vision in round 1');
  await inspect(rehearsal, 'past-preview');
  await press(dialog, 'Import 2 students of 2020');
  await shows(dialog.getByRole('heading', { level: 1 }), 'The draft of 2020 is imported');
  await closeDialog(rehearsal);
  await reach(rehearsal, 'Get ready');
  await press(sidebar, 'Past drafts');
  await shows(sidebar.getByRole('main'), 'Draft 1 · 2020, imported');
  await sidebar.getByRole('button', { name: 'Reports' }).first().click();
  await shows(dialog.getByRole('main'), 'Yearly trend');
  await inspect(rehearsal, 'past-reports');
});
