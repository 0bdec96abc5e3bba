import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[sc]e|copying|notice)\b/i;

/** The folders of the packages of which some code is in the output. */
export function bundledPackages(root, { outputs }) {
  const files = Object.values(outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
  );
  const folders = files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []);
  return [...new Set(folders.map((folder) => path.resolve(root, folder)))];
}

/** This project's licence, and then each package's. */
export function noticesOf(root, packages) {
  const libraries = [...new Set(packages.map(noticeOf))].sort();
  return [noticeOf(root), ...libraries].join(`\n\n${'='.repeat(72)}\n\n`) + '\n';
}

function noticeOf(folder) {
  const read = (file) => readFileSync(path.join(folder, file), 'utf8').replace(/\r\n/g, '\n').trim();
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .sort()
    .map(read);
  if (texts.length === 0 && !license) throw new Error(`${name} states no licence, so it cannot be bundled.`);
  const stated = `Licensed under ${license}${author ? `, by ${author.name ?? author}` : ''}.`;
  return [`${name} ${version}`, ...(texts.length > 0 ? texts : [stated])].join('\n\n');
}

// Each built file carries its own notices, since clasp pushes only code and pages, and people also paste them by hand.

export const asScriptComment = (text) => `\n/*!\n${text.replaceAll('*/', '* /')}*/\n`;
export const asHtmlComment = (text) => `<!--\n${text.replace(/--+/g, '-').replaceAll('<', '&lt;')}-->\n`;
