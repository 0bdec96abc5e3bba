// Usage: node build/bench.js [--calls] [usual] [tenfold] [one-lab] [projects] [past] [slow] [slow-tenfold]   (all parts when none is named)
import { mkdtemp, rm } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import esbuild from 'esbuild';

const root = path.resolve(import.meta.dirname, '..');
const scratch = await mkdtemp(path.join(os.tmpdir(), 'drap-bench-'));
try {
  const outfile = path.join(scratch, 'bench.mjs');
  await esbuild.build({
    absWorkingDir: root,
    entryPoints: ['bench/main.ts'],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
  });
  const { bench } = await import(pathToFileURL(outfile));
  process.exitCode = bench(path.resolve(process.env.DRAP_DIST ?? 'dist', 'gas'), process.argv.slice(2)) ? 0 : 1;
} finally {
  await rm(scratch, { recursive: true });
}
