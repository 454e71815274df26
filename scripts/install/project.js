import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { execa } from 'execa';
import { localTarball, REPOSITORY } from '../workspace.js';

const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');

/** The words of the README's command that installs a tarball, so that what users paste is what is tested. */
export function readmeCommand(tarball) {
  const lines = readFileSync(join(REPOSITORY, 'README.md'), 'utf8').split('\n');
  return lines.find((line) => line.startsWith('npm install ') && line.endsWith(tarball)).split(' ');
}

/** A user's shell has none of the settings that pnpm hands to this script. */
const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_|pnpm_|NODE_PATH$|NODE_TEST_CONTEXT$)/i.test(name) ||
      /^npm_config_.*(registry|proxy|cafile|userconfig)/i.test(name),
  ),
);

/** A user's project, which lasts as long as one test. Beside it is a clone with only its tarballs. */
export class Project {
  constructor(test) {
    const parent = mkdtempSync(join(tmpdir(), 'psdata install é-'));
    test.after(() => rmSync(parent, { recursive: true }));
    this.clone = join(parent, 'psdata');
    cpSync(join(REPOSITORY, 'packed'), join(this.clone, 'packed'), { recursive: true });
    this.folder = join(parent, 'project');
    mkdirSync(this.folder);
    this.write('package.json', JSON.stringify({ private: true, type: 'module' }));
  }

  write(name, text) {
    writeFileSync(join(this.folder, name), text);
  }

  /** Gives the program's standard output, and rejects with all that it said if it fails. */
  async runIn(cwd, program, ...args) {
    // Unlike Node itself, execa can start npm and other .cmd files on Windows.
    const { stdout } = await execa(program, args, {
      cwd,
      env: { ...USER_ENV, npm_config_audit: 'false', npm_config_fund: 'false' },
      extendEnv: false,
      stdin: 'ignore',
      stripFinalNewline: false,
      timeout: 900_000,
    });
    return stdout;
  }

  run(program, ...args) {
    return this.runIn(this.folder, program, ...args);
  }

  installPacked(...names) {
    const tarballs = names.map((name) => `../psdata/packed/${basename(localTarball(name))}`);
    return this.run('npm', 'install', ...tarballs);
  }

  /** The name of each package in the project, once for each copy. */
  installed() {
    const { packages } = JSON.parse(readFileSync(join(this.folder, 'package-lock.json'), 'utf8'));
    return Object.keys(packages).flatMap((path) => path.split('node_modules/').slice(1).slice(-1));
  }

  /** Compiles strictly, the packages' declarations too, and without the types of Node. */
  compile(files, options = {}) {
    const compilerOptions = {
      module: 'NodeNext',
      target: 'ES2022',
      types: [],
      strict: true,
      exactOptionalPropertyTypes: true,
      skipLibCheck: false,
      ...options,
    };
    this.write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
    return this.run(process.execPath, TSC);
  }

  /** Compiles a TypeScript program, and gives what it prints. */
  async runTypeScript(source) {
    this.write('main.ts', source);
    await this.compile(['main.ts']);
    return this.run(process.execPath, 'main.js');
  }
}
