import { execSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const REPOSITORY = fileURLToPath(new URL('..', import.meta.url));

export const readManifest = (folder) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The packages of the workspace, each with its folder and its package.json. */
export function allPackages() {
  return ['packages', 'apps']
    .map((parent) => join(REPOSITORY, parent))
    .flatMap((parent) => readdirSync(parent).map((name) => join(parent, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder, manifest: readManifest(folder) }));
}

/** Those that are published. */
export const publicPackages = () => allPackages().filter(({ manifest }) => !manifest.private);

/** The subpaths of a library that users may import, such as `.` and `./node`. */
export function publicSubpaths({ exports = {} }) {
  return Object.keys(exports).filter((subpath) => !/^\.\/(internal|package\.json)/.test(subpath));
}

/** Runs a command line at the root of the repository, and ends the script if it fails. */
export function runOrExit(commandLine, env = process.env) {
  // On Windows only a shell can start the tools that a package manager installs.
  const { status } = spawnSync(commandLine, {
    cwd: REPOSITORY,
    env,
    shell: true,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** Where `pnpm tarballs` puts a package. `.pnpmfile.cjs` links the packages by these names. */
export const localTarball = (name) =>
  join(REPOSITORY, 'packed', `${name.replace('@psdata/', '')}.tgz`);

/** Packs the public packages, which must have been built. Gives the path of each by its name. */
export function packAll(folder, env = {}) {
  const filters = publicPackages().map(({ manifest }) => `--filter ${manifest.name}`);
  const listing = execSync(`pnpm ${filters.join(' ')} pack --json --pack-destination "${folder}"`, {
    cwd: REPOSITORY,
    env: { ...process.env, ...env },
    maxBuffer: Infinity,
  });
  return new Map(JSON.parse(listing).map(({ name, filename }) => [name, filename]));
}
