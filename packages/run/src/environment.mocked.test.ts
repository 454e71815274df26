import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { adjustmentsFor } from './environment.js';

vi.mock('./executable.js', () => ({ ON_WINDOWS: true }));

const homeOf7 = mkdtempSync(join(tmpdir(), 'psdata-home-'));
writeFileSync(join(homeOf7, 'pwsh.dll'), '');
afterAll(() => rmSync(homeOf7, { recursive: true }));

test('Windows PowerShell gets none of the module folders of PowerShell 7', () => {
  const of7 = [
    'C:\\Users\\kim\\Documents\\PowerShell\\Modules',
    'c:\\program files\\powershell\\modules\\',
    join(homeOf7, 'Modules'),
  ];
  const others = ['C:\\Program Files\\WindowsPowerShell\\Modules', 'D:\\Kiln\\Modules'];
  vi.stubEnv('PSModulePath', [...of7, ...others].join(';'));
  expect(adjustmentsFor(join('v1.0', 'PowerShell.exe'))).toEqual({
    PSModulePath: others.join(';'),
  });
  expect(adjustmentsFor(join('powershell', 'pwsh.exe'))).toEqual({});
});
