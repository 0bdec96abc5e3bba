import { appendFile, mkdtemp, rm } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import esbuild from 'esbuild';
import GasPlugin from 'gas-webpack-plugin';
import webpack from 'webpack';
import { writeManifests } from './manifests.js';
import { asScriptComment, bundledPackages, noticesOf } from './notices.js';

/** esbuild compiles and bundles; webpack's only job is to turn `global.name = …` into top-level functions. */
export async function buildServer(root, out) {
  const scratch = await mkdtemp(path.join(os.tmpdir(), 'drap-build-'));
  try {
    const { metafile } = await esbuild.build({
      absWorkingDir: root,
      entryPoints: ['src/main.ts'],
      outfile: path.join(scratch, 'bundle.js'),
      bundle: true,
      format: 'iife',
      target: 'es2019',
      platform: 'browser',
      metafile: true,
      legalComments: 'none',
    });
    const stats = await promisify(webpack)({
      mode: 'none',
      context: scratch,
      entry: './bundle.js',
      target: ['web', 'es2019'],
      output: { path: path.join(out, 'gas'), filename: 'code.js' },
      plugins: [new GasPlugin({ comment: false })],
    });
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
    const packages = bundledPackages(root, metafile);
    await appendFile(path.join(out, 'gas', 'code.js'), asScriptComment(noticesOf(root, packages)));
    await writeManifests(root, out);
    return packages;
  } finally {
    await rm(scratch, { recursive: true });
  }
}
