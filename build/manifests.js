import { copyFile, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';

/** The second is for accounts that block any script that lists a Gmail scope. It lies outside what clasp pushes. */
export async function writeManifests(root, out) {
  const source = path.join(root, 'appsscript.json');
  await copyFile(source, path.join(out, 'gas', 'appsscript.json'));
  const manifest = JSON.parse(await readFile(source, 'utf8'));
  const oauthScopes = manifest.oauthScopes.filter((scope) => !scope.includes('/gmail.'));
  const text = JSON.stringify({ ...manifest, oauthScopes }, null, 2);
  await writeFile(path.join(out, 'appsscript.no-replies.json'), `${text}\n`);
}
