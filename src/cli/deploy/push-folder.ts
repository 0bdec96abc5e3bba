import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const ROOT_DIR = 'gas';

/**
 * clasp pushes only from inside its project's folder, pulls over that folder when it creates a script, and will not
 * create one under a project file that has an id. So it works in a scratch folder, and never in the package.
 */
export function withScratchFolder<T>(use: (folder: string) => T): T {
  const folder = realpathSync(mkdtempSync(path.join(os.tmpdir(), 'drap-deploy-')));
  try {
    pointAt(folder, undefined);
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function pointAt(folder: string, scriptId: string | undefined): void {
  writeFileSync(path.join(folder, '.clasp.json'), JSON.stringify({ scriptId, rootDir: ROOT_DIR }));
}

/** Replaces whatever clasp pulled. Returns the names of the files. */
export function stageBuild(folder: string, gasDir: string, otherManifest: string | null): string[] {
  const root = path.join(folder, ROOT_DIR);
  rmSync(root, { recursive: true, force: true });
  cpSync(gasDir, root, { recursive: true, dereference: true });
  if (otherManifest !== null) cpSync(otherManifest, path.join(root, 'appsscript.json'), { dereference: true });
  return readdirSync(root);
}

/** The text of each pulled file of code, by name. */
export function pulledCode(folder: string): Map<string, string> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => /\.(js|gs)$/.test(name));
  return new Map(names.map((name) => [path.relative(ROOT_DIR, name), readFileSync(path.join(folder, name), 'utf8')]));
}
