import { expect, test } from 'vitest';
import { wordsInQuotedList } from '../../../src/app/replies/marked-list';

const TITLE = 'X-ray tomography of lithium cells while they are charged and discharged in the cold';
const listed = [
  { email: 'ana@example.edu', name: 'Ana Cruz', number: '1', offered: true, shown: ['', 'Lenses'] },
  { email: 'ben@example.edu', name: 'Ben Tan', number: '2', offered: true, shown: ['', TITLE] },
];
const underAna = (...lines: string[]) =>
  wordsInQuotedList(
    ['1. Ana Cruz (ana@example.edu)', ...lines, '2. Ben Tan (ben@example.edu)'].map((line) => `> ${line}`),
    listed,
  );

test('a project’s heading that a client has wrapped is no verdict on the candidate above it', () => {
  expect(underAna('', TITLE.slice(0, 71), `${TITLE.slice(72)} (1 place):`)).toBeNull();
  expect(underAna('', `${TITLE} (1`, 'place):')).toBeNull();
  expect(underAna('X', '', `${TITLE} (1 place):`)).toBe('X');
});
