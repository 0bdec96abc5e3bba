import { describe, expect, test } from 'vitest';
import { ANA, LABS, PERSON, rankingsIn } from '../tables/read';
import { ANA_RANKED, BEN, reads } from './two-students';

test.each([
  '{$a,$b}',
  '[""$a"", ""$b""]',
  '1: $a, \n2: $b',
  '2) $b 1) $a',
  '(1) $a; (2) $b',
  '1st choice: $a\n2nd choice: $b',
  '$b (2), $a (1)',
  '#1 $a, #2 $b',
  '{""1"": ""$a"", ""2"": ""$b""}',
  '{$a},{$b}',
  '$a then $b',
  '$a > $b',
  '$a / $b',
  '$a - $b',
  '$b - 2\n$a - 1',
  '$a $b',
  '$a、$b',
])('a list written as %j is read', (form) => {
  const list = (a: string, b: string) => `"${form.replace('$a', a).replace('$b', b)}"`;
  reads(`${PERSON},Ranking\n${ANA},${list('soil', 'optics')}\n${BEN},${list('robots', 'soil')}`);
});

test.each([
  'Move your top pick to the top and your least favourite to the bottom',
  'Rank the labs from your first choice to your last',
  'Rank the labs, best first and worst last',
  'Rank the labs from first to last',
])('a list under “%s” starts from the favourite', (heading) => {
  reads(`${PERSON},"${heading}"\n${ANA},soil;optics\n${BEN},optics;soil`, [ANA_RANKED, `${BEN},optics,soil`]);
});

describe('a row for each choice', () => {
  test.each([
    `${PERSON},Lab,Priority\n${ANA},optics,2\n${BEN},robots,1\n${ANA},soil,1\n${BEN},soil,2`,
    `${PERSON},Choice no.,Group\n${ANA},1st,soil\n,,,,2nd,optics\n${BEN},1st,robots\n,,,,2nd,soil`,
    `${PERSON},Rank,Lab,Submitted\n${ANA},1,robots,2026-06-01 9:00\n${ANA},1,soil,2026-06-02 9:00\n${ANA},2,optics,2026-06-02 9:00\n${BEN},1,robots,2026-06-01 9:00\n${BEN},2,soil,2026-06-01 9:01`,
  ])('%# is read whole', (file) => reads(file));

  test.each([
    ['1,robots,1', '1,soil,5', '2,optics,1'],
    ['1,soil,5', '2,optics,1', '1,robots,1'],
  ])('keeps two attempts apart, however the rows are sorted: %s %s %s', (...rows) => {
    const lines = rows.map((row) => `${ANA},${row.replace(/\d$/, '2026-06-0$& 9:00')}`);
    reads(`${PERSON},Rank,Lab,Submitted\n${lines.join('\n')}`, [`${ANA},soil`]);
  });

  test('says which column the heads will read', () => {
    expect(rankingsIn(`${PERSON},Rank,Lab,Notes\n${ANA},1,soil,checked\n${ANA},2,optics,`).remarks).toEqual([
      'Heads will read what is in column G (“Notes”), as the students’ notes.',
    ]);
  });

  test('tells rank from lab where labs go by numbers', () => {
    const labs = LABS.map((lab, i) => ({ ...lab, id: String(i + 1) }));
    expect(rankingsIn(`${PERSON},Rank,Project\n${ANA},1,3\n${ANA},2,1`, labs).students).toEqual([`${ANA},3,1`]);
  });

  test('names the row of a faulty choice, and imports none of that student’s', () => {
    expect(rankingsIn(`${PERSON},Rank,Lab\n${ANA},1,soil\n${ANA},2,moon\n${BEN},1,soil`)).toMatchObject({
      students: [`${BEN},soil`],
      faults: [{ row: 3, value: 'moon' }],
    });
  });
});

test('what stands past the last round is left out, faults included, and that is said', () => {
  expect(rankingsIn(`${PERSON},Ranks\n${ANA},soil;soil;-;optics;moon`, LABS, { rounds: 2 })).toMatchObject({
    students: [ANA_RANKED],
    remarks: [expect.stringMatching(/past rank 2.*row 2/)],
  });
});
