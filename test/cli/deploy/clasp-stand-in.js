// Stands in for the process of clasp 3.4, with its traps. "Google" is the JSON file that GOOGLE_FILE names.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';

const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
const { values, positionals } = parseArgs({
  options: { project: text, type: text, title: text, rootDir: text, json: flag, force: flag, 'no-localhost': flag },
  allowPositionals: true,
});
const [command] = positionals;
const google = JSON.parse(readFileSync(process.env.GOOGLE_FILE, 'utf8'));
const project = JSON.parse(readFileSync(values.project, 'utf8'));
const home = path.dirname(values.project);
const root = path.resolve(home, values.rootDir ?? project.rootDir ?? '.');
const STARTER = { 'appsscript.json': '{}', 'Code.js': 'function myFunction() {\n  \n}\n' };

function script() {
  if (!google.user) throw new Error('No credentials found.');
  if (!google.scripts[project.scriptId]) throw new Error('Requested entity was not found.');
  return google.scripts[project.scriptId];
}

function pull(files) {
  mkdirSync(root, { recursive: true });
  for (const [name, source] of Object.entries(files)) writeFileSync(path.join(root, name), source);
  return Object.keys(files);
}

const commands = {
  'show-authorized-user': () => ({
    loggedIn: Boolean(google.user),
    email: (!google.expired && google.user) || undefined,
  }),
  login: () => void Object.assign(google, { user: google.signsInAs, expired: false }),
  'create-script'() {
    if (project.scriptId) return console.error('Project file already exists.');
    const parentId = `sheet-${google.sheets.push(values.title)}`.padEnd(44, 'x');
    if (google.apiOff) throw new Error('User has not enabled the Apps Script API.');
    const scriptId = parentId.replace('sheet', 'script');
    google.scripts[scriptId] = STARTER;
    writeFileSync(values.project, JSON.stringify({ scriptId, parentId, rootDir: path.relative(home, root) }));
    return { scriptId, parentId, files: pull(STARTER) };
  },
  pull: () => ({ pulledFiles: pull(script()), deletedFiles: [] }),
  push() {
    const remote = script();
    if (google.offline) throw new Error('getaddrinfo ENOTFOUND');
    const names = existsSync(root) ? readdirSync(root) : [];
    const local = Object.fromEntries(names.map((name) => [name, readFileSync(path.join(root, name), 'utf8')]));
    if (names.every((name) => local[name] === remote[name])) return [];
    if (google.skipsPush || (!values.force && local['appsscript.json'] !== remote['appsscript.json'])) return undefined;
    google.scripts[project.scriptId] = local;
    return names.map((name) => path.relative(process.cwd(), path.join(root, name)));
  },
};

try {
  google.commands.push(values['no-localhost'] ? `${command} --no-localhost` : command);
  if (path.relative(home, root).startsWith('..')) throw new Error('Security Error: srcDir escapes project root.');
  const answer = commands[command]();
  if (values.json && answer !== undefined) console.log(JSON.stringify(answer, null, 2));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
writeFileSync(process.env.GOOGLE_FILE, JSON.stringify(google));
