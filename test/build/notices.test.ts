import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { DIST } from '../dist';

const namedIn = (file: string) =>
  [...readFileSync(path.join(DIST, file), 'utf8').matchAll(/^={72}\n\n(\S+) \d/gm)].map(([, name]) => name);

const FILES = {
  'gas/code.js': ['@noble/hashes', 'papaparse', 'valibot'],
  'gas/sidebar.html': ['preact'],
  'gas/dialog.html': ['@kurkle/color', 'chart.js', 'preact'],
  'shell.html': ['preact'],
  'cli.js': ['commander'],
};

it.each(Object.entries(FILES))('%s carries our licence and those of its libraries', (file, libraries) => {
  const text = readFileSync(path.join(DIST, file), 'utf8');
  expect(namedIn(file)).toEqual(expect.arrayContaining(libraries));
  expect(text).toContain(readFileSync('LICENSE', 'utf8').replaceAll('\r', ''));
  expect(text.match(/copyright/gi)!.length).toBeGreaterThan(namedIn(file).length);
});

it('the package lists all that is bundled, and no tool', () => {
  expect(new Set(namedIn('NOTICES.txt'))).toEqual(new Set(Object.keys(FILES).flatMap(namedIn)));
  expect(namedIn('NOTICES.txt')).not.toContain('esbuild');
  expect(namedIn('gas/code.js')).not.toContain('preact');
});
