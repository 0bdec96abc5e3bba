import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isAddress } from '../../../src/draft/text';
import { madeUpCohort, SAMPLE, sampleStudents } from '../../../src/sandbox/sample';

const distinct = (values: unknown[]) => new Set(values).size === values.length;

it('gives every student a seat and a valid ranking', () => {
  const sizes = fc.record({
    students: fc.integer({ min: 0, max: 60 }),
    labs: fc.integer({ min: 1, max: 100 }),
    rounds: fc.integer({ min: 1, max: 20 }),
    seed: fc.integer(),
  });
  fc.assert(
    fc.property(sizes, (size) => {
      const { labs, students } = madeUpCohort(size);
      expect(labs.reduce((sum, { quota }) => sum + quota, 0)).toBe(students.length);
      expect(students.filter(({ ranks }) => ranks.length > size.rounds || !distinct(ranks))).toEqual([]);
      expect(labs.map(({ id }) => id)).toEqual(expect.arrayContaining(students.flatMap(({ ranks }) => ranks)));
    }),
    { seed: 1, numRuns: 30 },
  );
});

it('repeats no address, number or lab at the stated limits', () => {
  const { labs, students } = madeUpCohort({ students: 5000, labs: 100, rounds: 20, seed: 1 });
  const addresses = students.map(({ email }) => email);
  expect(addresses.filter((address) => !isAddress(address))).toEqual([]);
  const lists = [
    addresses,
    students.map(({ number }) => number),
    labs.map(({ id }) => id),
    labs.map(({ name }) => name),
  ];
  expect(lists.map(distinct)).toEqual([true, true, true, true]);
});

it('depends on the seed and nothing else', () => {
  const size = { students: 30, labs: 5, rounds: 3 };
  expect(madeUpCohort({ ...size, seed: 7 })).toEqual(madeUpCohort({ ...size, seed: 7 }));
  expect(madeUpCohort({ ...size, seed: 8 })).not.toEqual(madeUpCohort({ ...size, seed: 7 }));
});

it('lets the sample’s students rank other labs', () => {
  const students = sampleStudents({ labs: [{ id: 'mine', name: 'Mine', quota: 1, heads: [] }] });
  expect(students.map(({ email, ranks }) => [email, ranks])).toEqual(
    SAMPLE.students.map(({ email }) => [email, ['mine']]),
  );
});
