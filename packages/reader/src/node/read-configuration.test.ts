import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { configurationFolders } from './configuration-folders.js';
import { readConfiguration } from './read-configuration.js';

describe('configurationFolders', () => {
  const folders = (platform, env, company = 'Clay', version = '') => {
    const home = platform === 'win32' ? 'D:\\kim' : '/kim';
    const exists = (path) => path !== '/gone';
    return configurationFolders({ platform, env, home, exists }, company, 'Kiln', version);
  };

  test.each([
    ['linux', {}, ['/etc/xdg', '/kim/.local/share', '/kim/.config']],
    ['darwin', { XDG_CONFIG_HOME: '' }, ['/etc/xdg', '/kim/.local/share', '/kim/.config']],
    ['linux', { XDG_CONFIG_DIRS: '/a', XDG_CONFIG_HOME: '/u' }, ['/etc/xdg', '/a', '/u']],
    ['darwin', { XDG_CONFIG_DIRS: '/gone:/a::/b' }, ['/b', '/gone', '/kim/.config']],
  ])('on %s with %j', (platform, env, roots) => {
    expect(folders(platform, env)).toEqual(roots.map((root) => `${root}/powershell/Clay/Kiln`));
  });

  test.each([
    [{}, ['C:\\ProgramData', 'D:\\kim\\AppData\\Roaming', 'D:\\kim\\AppData\\Local']],
    [
      { ProgramData: 'E:\\m', AppData: 'E:\\e', LOCALAPPDATA: 'E:\\u' },
      ['E:\\m', 'E:\\e', 'E:\\u'],
    ],
    [
      { ProgramData: 'E:\\m', ProgramAppData: 'F:\\m', AppData: '', XDG_CONFIG_HOME: '/u' },
      ['F:\\m', 'D:\\kim\\AppData\\Roaming', 'D:\\kim\\AppData\\Local'],
    ],
  ])('on Windows with %j', (env, roots) => {
    expect(folders('win32', env)).toEqual(roots.map((root) => `${root}\\powershell\\Clay\\Kiln`));
  });

  test.each([
    ['linux', 'A/B: C', '2.0', '/etc/xdg/powershell/A_B: C/Kiln/2.0'],
    ['win32', 'A/B: é😀\t', '2.0', 'C:\\ProgramData\\powershell\\A_B_ é😀_\\Kiln\\2.0'],
    ['linux', 'unknown', undefined, '/etc/xdg/powershell/Kiln'],
  ])('on %s for the company %j', (platform, company, version, folder) => {
    expect(folders(platform, {}, company, version)[0]).toBe(folder);
  });
});

describe('readConfiguration', () => {
  const KILN = { company: 'Clay', name: 'Kiln' };
  let root;
  beforeEach(() => {
    root = mkdtempSync(join(tmpdir(), 'psdata-configuration-'));
    const [machine, enterprise, user] = ['machine', 'enterprise', 'user'].map((name) => {
      mkdirSync(join(root, name));
      return join(root, name);
    });
    const unix = { XDG_CONFIG_DIRS: `${enterprise}:${machine}`, XDG_CONFIG_HOME: user };
    const windows = { ProgramAppData: machine, APPDATA: enterprise, LOCALAPPDATA: user };
    for (const [name, value] of Object.entries({ ...unix, ...windows })) vi.stubEnv(name, value);
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    rmSync(root, { recursive: true });
  });

  function save(scope, text, version = '') {
    const folder = join(root, scope, 'powershell/Clay/Kiln', version);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'Configuration.psd1'), text);
    return folder;
  }

  test('each layer overrides those below it', () => {
    const defaultPath = save('module', '@{ a = 0; b = 0; c = 0; d = 0 }');
    save('machine', '@{ b = 1; c = 1; d = 1 }');
    save('enterprise', '@{ c = 2; d = 2 }');
    save('user', '@{ d = 3 }');
    const file = join(defaultPath, 'Configuration.psd1');
    for (const path of [defaultPath, file, pathToFileURL(file)])
      expect(readConfiguration({ ...KILN, defaultPath: path })).toEqual({ a: 0, b: 1, c: 2, d: 3 });
  });

  test.each([
    ['@{ x = 1; y = 1 }', '@{ Y = 2; z = 2 }', { x: 1, y: 2, z: 2 }],
    ['PSObject @{ x = 1 }', '@{ y = 2 }', { x: 1, y: 2 }],
    ['1, 2', '@(3)', [3]],
    ['5', '$null', null],
    ['5', '@{ x = 1 }', { x: 1 }],
    ['@{ x = 1 }', '5', { x: 1 }],
    ['@{ x = 1 }', '$null', { x: 1 }],
    ['@{ x = 1 }', '@{}', { x: 1 }],
    ['@{ x = 1 }', '@()', { x: 1 }],
    ['@{ x = @{ y = 1 } }', '@{ X = 5; z = 2 }', { x: { y: 1 }, z: 2 }],
  ])('%s under %s', (lower, higher, expected) => {
    save('machine', `@{ t = ${lower} }`);
    save('user', `@{ T = ${higher} }`);
    expect(readConfiguration(KILN)).toEqual({ t: expected });
  });

  test('missing and empty files add nothing', () => {
    expect(readConfiguration({ ...KILN, defaultPath: join(root, 'none') })).toEqual({});
    save('machine', '@{ a = 1 }');
    save('user', '# nothing yet');
    expect(readConfiguration({ ...KILN, mapAs: 'map' })).toEqual(new Map([['a', 1]]));
  });

  test('a version has folders of its own', () => {
    save('machine', '@{ a = 1 }');
    save('user', '@{ b = 2 }', '2.1');
    expect(readConfiguration({ ...KILN, version: '2.01' })).toEqual({ b: 2 });
  });

  test('a file has the variables and the line ends that the module gives it', () => {
    vi.stubEnv('KILN_CONE', '6');
    const machine = save('machine', '@{ a = $PSScriptRoot; c = $env:KILN_CONE; d = $Glaze }');
    const user = save('user', "@{ b = $ScriptRoot; e = 'x\r\ny' }");
    const expected = { a: machine, b: user, c: '6', d: 'ash', e: 'x\ny' };
    expect(readConfiguration({ ...KILN, variables: { Glaze: 'ash' } })).toEqual(expected);
    expect(readConfiguration({ ...KILN, variables: { Glaze: 1, env: {} } }).c).toBe(null);
  });

  test.each([
    ['\r\n@{ a = }', 'UNEXPECTED_TOKEN'],
    ['\r\n1, 2', 'INVALID_INPUT'],
  ])('the error for %j names its file', (text, code) => {
    save('machine', '@{}');
    const file = join(save('enterprise', text), 'Configuration.psd1');
    expect(() => readConfiguration(KILN)).toThrow(expect.objectContaining({ code, file, line: 2 }));
  });

  test.each([
    undefined,
    'Kiln',
    { name: 'Kiln' },
    { ...KILN, name: '' },
    { ...KILN, version: 2.1 },
    { ...KILN, version: 'new' },
    { ...KILN, schema: {} },
  ])('the options %j are refused', (options) => {
    const fault = expect.objectContaining({ code: 'INVALID_OPTION' });
    expect(() => readConfiguration(options)).toThrow(fault);
  });
});
