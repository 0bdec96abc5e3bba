import { chmod, writeFile } from 'node:fs/promises';
import path from 'node:path';
import esbuild from 'esbuild';
import { inlinePage } from './pages.js';

export async function buildCli(root, out) {
  await esbuild.build({
    absWorkingDir: root,
    entryPoints: ['src/cli/main.ts'],
    outfile: path.join(out, 'cli.js'),
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    banner: {
      // Bundled CommonJS libraries call `require`, which an ES module lacks.
      js: "#!/usr/bin/env node\nimport { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);",
    },
  });
  await chmod(path.join(out, 'cli.js'), 0o755);
}

export async function buildShell(root, out) {
  const page = await inlinePage(root, 'src/sandbox/shell/page/main.tsx', 'DRAP rehearsal');
  await writeFile(path.join(out, 'shell.html'), page);
}
