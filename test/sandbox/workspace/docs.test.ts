import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SWITCHES } from '../../../src/sandbox/workspace';

test('the manual lists each switch with its values', () => {
  const manual = readFileSync('docs/dev/sandbox.md', 'utf8');
  const table = manual.slice(manual.indexOf('## Switches'), manual.indexOf('## Faults'));
  const listed = [...table.matchAll(/^\| `(\w+)` +\| (.*?) +\|/gm)].map(([, name, values]) => [name, values]);
  expect(listed).toEqual(Object.entries(SWITCHES).map(([name, values]) => [name, values.join(', ')]));
});
