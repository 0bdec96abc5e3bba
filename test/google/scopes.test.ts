import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MANIFEST } from '../sandbox/workspace/harness';

test("the manual explains each of the manifest's scopes, and no other", () => {
  const manual = readFileSync('docs/guide/privacy.md', 'utf8');
  const explained = [...manual.matchAll(/^\| `([\w.]+)` +\|/gm)].map(([, scope]) => scope);
  expect(explained).toEqual(MANIFEST.oauthScopes.map((url) => url.split('/').pop()));
});
