import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export interface Google {
  user: string | null;
  signsInAs: string | null;
  expired?: boolean;
  apiOff?: boolean;
  offline?: boolean;
  skipsPush?: boolean;
  sheets: string[];
  scripts: Record<string, Record<string, string>>;
  commands: string[];
}

/** The files of a package that takes clasp's place. */
export function standInPackage(folder: string) {
  return {
    [`${folder}/package.json`]: '{"name":"@google/clasp","version":"3.4.0","type":"module","exports":"./index.js"}',
    [`${folder}/index.js`]: readFileSync(new URL('clasp-stand-in.js', import.meta.url)),
  };
}

/** What the stand-in takes for Google, kept in this folder. */
export function googleIn(folder: string, start: Partial<Google> = {}) {
  const file = path.join(folder, 'google.json');
  const read = (): Google => JSON.parse(readFileSync(file, 'utf8'));
  const blank = { user: null, signsInAs: 'office@example.edu', sheets: [], scripts: {}, commands: [] };
  writeFileSync(file, JSON.stringify({ ...blank, ...start }));
  return {
    env: { GOOGLE_FILE: file },
    read,
    change: (changes: Partial<Google>) => writeFileSync(file, JSON.stringify({ ...read(), commands: [], ...changes })),
  };
}

export function filesIn(folder: string) {
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(path.join(folder, name), 'utf8')]));
}
