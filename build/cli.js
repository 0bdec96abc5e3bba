import { appendFile, chmod } from 'node:fs/promises';
import path from 'node:path';
import esbuild from 'esbuild';
import { asScriptComment, bundledPackages, noticesOf } from './notices.js';
import { writePage } from './pages.js';

export async function buildCli(root, out) {
  const outfile = path.join(out, 'cli.js');
  const { metafile } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: ['src/cli/main.ts'],
    outfile,
    metafile: true,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    banner: {
      // Bundled CommonJS libraries call `require`, which an ES module lacks.
      js: "#!/usr/bin/env node\nimport { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);",
    },
  });
  const packages = bundledPackages(root, metafile);
  await appendFile(outfile, asScriptComment(noticesOf(root, packages)));
  await chmod(outfile, 0o755);
  return packages;
}

export function buildShell(root, out) {
  return writePage(root, 'src/sandbox/shell/page/main.tsx', 'DRAP rehearsal', path.join(out, 'shell.html'));
}
