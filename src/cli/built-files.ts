import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

// This module runs inside the bundle dist/cli.js, so these are its neighbours wherever the package is installed.
export const GAS_DIR = fileURLToPath(new URL('gas', import.meta.url));
export const NO_REPLIES_MANIFEST = fileURLToPath(new URL('appsscript.no-replies.json', import.meta.url));
export const SHELL_PAGE = fileURLToPath(new URL('shell.html', import.meta.url));

/** A push replaces every file on Google, so a build that failed half-way must not be sent. */
export function requireBuiltScript(): void {
  const missing = ['appsscript.json', 'code.js', 'sidebar.html', 'dialog.html'].filter(
    (name) => !existsSync(path.join(GAS_DIR, name)),
  );
  if (missing.length > 0) throw new Error(`${GAS_DIR} lacks ${missing.join(', ')}. Run “npm run build”.`);
}
