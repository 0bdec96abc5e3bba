import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';

/** What clasp would push. */
export interface BuiltScript {
  code: vm.Script[];
  /** By name, without `.html`. */
  pages: Map<string, string>;
  timeZone: string;
  scopes: string[];
  hasDriveService: boolean;
}

interface Manifest {
  timeZone?: string;
  oauthScopes?: string[];
  dependencies?: { enabledAdvancedServices?: { userSymbol: string; version: string }[] };
}

const loaded = new Map<string, { stamp: string; built: BuiltScript }>();

/** Compiles each build once, however many workspaces use it. */
export function loadBuiltScript(gasDir: string, manifestFile = path.join(gasDir, 'appsscript.json')): BuiltScript {
  const files = readdirSync(gasDir)
    .sort()
    .map((name) => path.resolve(gasDir, name));
  const stamp = [manifestFile, ...files].map((file) => `${file} ${statSync(file).mtimeMs}`).join();
  const known = loaded.get(gasDir);
  if (known?.stamp === stamp) return known.built;

  const read = (file: string): string => readFileSync(file, 'utf8');
  const ending = (extension: string): string[] => files.filter((file) => file.endsWith(extension));
  const manifest = JSON.parse(read(manifestFile)) as Manifest;
  const services = manifest.dependencies?.enabledAdvancedServices ?? [];
  const built = {
    code: ending('.js').map((file) => new vm.Script(read(file), { filename: file })),
    pages: new Map(ending('.html').map((file) => [path.basename(file, '.html'), read(file)])),
    timeZone: manifest.timeZone ?? 'Etc/UTC',
    scopes: manifest.oauthScopes ?? [],
    hasDriveService: services.some(({ userSymbol, version }) => userSymbol === 'Drive' && version === 'v3'),
  };
  loaded.set(gasDir, { stamp, built });
  return built;
}
