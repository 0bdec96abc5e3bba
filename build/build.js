// Usage: node build/build.js [--out DIR] [server] [pages] [cli] [shell]   (all parts when none is named)
import { mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { buildCli, buildShell } from './cli.js';
import { noticesOf } from './notices.js';
import { buildPages } from './pages.js';
import { buildServer } from './server.js';

/** Each returns the packages that it bundled. */
const PARTS = { server: buildServer, pages: buildPages, cli: buildCli, shell: buildShell };

const { values, positionals } = parseArgs({ options: { out: { type: 'string' } }, allowPositionals: true });
const root = path.resolve(import.meta.dirname, '..');
const out = path.resolve(values.out ?? path.join(root, 'dist'));

const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);

if (positionals.length === 0) await rm(path.join(out, 'gas'), { recursive: true, force: true });
await mkdir(path.join(out, 'gas'), { recursive: true });
const names = positionals.length > 0 ? positionals : Object.keys(PARTS);
const packages = await Promise.all(names.map((name) => PARTS[name](root, out)));
if (positionals.length === 0) await writeFile(path.join(out, 'NOTICES.txt'), noticesOf(root, packages.flat()));
