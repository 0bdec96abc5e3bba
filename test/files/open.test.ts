import { expect, test } from 'vitest';
import { openFile } from '../../src/files/open';
import { workbookOf } from './workbook';

async function sourceOf(...given: Parameters<typeof openFile>) {
  const opened = await openFile(...given);
  return typeof opened === 'string' ? opened : opened.tables[0].source;
}

test.each([
  ['text with leading zeros', '007', '007'],
  ['a number that its format pads', { value: '12345', attributes: 's="2"' }, '0012345'],
  ['a long number', { value: '2.02600000000001E+14' }, '202600000000001'],
  ['a number that Excel could not keep', { value: '20260000000000000000' }, '2.026E+19'],
  ['a fraction', { value: '0.30000000000000004' }, '0.3'],
  ['a date', { value: '46175', attributes: 's="1"' }, '2026-06-02'],
  ['a time of day', { value: '0.395833333333336', attributes: 's="1"' }, '09:30:00'],
  ['a time', { value: '46175.395833333336', attributes: 's="1"' }, '2026-06-02 09:30:00'],
  ['an error', { value: '#N/A', attributes: 't="e"' }, '#N/A'],
  ['a tick', { value: '1', attributes: 't="b"' }, 'TRUE'],
])('a workbook’s cell with %s is read as it is meant, in its row', async (_, cell, text) => {
  expect(await sourceOf(workbookOf({ One: [[], [cell]] }))).toEqual({ kind: 'rows', rows: [[''], [text]] });
});

test('the sheet with addresses comes first, and an empty one is not offered', async () => {
  const opened = await openFile(
    workbookOf({ Notes: [['Ask admin@example.edu']], Empty: [], Answers: [['ana@example.edu']] }),
  );
  expect(opened).toMatchObject({ tables: [{ sheet: 'Answers' }, { sheet: 'Notes' }] });
});

test.each([
  ['a heading', '8e8196bc2c8e5296ec', [], undefined, '氏名,山野'],
  ['a lab’s name', 'ceeff2e8eae0', ['Оптика'], undefined, 'Оптика'],
  ['the admin', '5761b3ea7361', [], 'windows-1250', 'Wałęsa'],
])('an encoding is told by %s', async (_, hex, names, named, text) => {
  expect(await sourceOf(Buffer.from(hex, 'hex'), names, named)).toEqual({ kind: 'text', text });
});

test('a Western code page and UTF-32 are left to the server', async () => {
  for (const bytes of ['Pe\xf1a,\xc1gua', '\xff\xfe\0\0a\0\0\0'])
    expect(await sourceOf(Buffer.from(bytes, 'latin1'), ['Água'])).toEqual({ kind: 'file', bytes });
});
