import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const REPOSITORY = fileURLToPath(new URL('../../..', import.meta.url));

export interface PowerShell {
  /** The program and the arguments that start it, from any folder. */
  readonly command: readonly [string, ...string[]];
  readonly version: string;
}

export function pinnedVersion(): string {
  const manifest = JSON.parse(readFileSync(`${REPOSITORY}/.config/dotnet-tools.json`, 'utf8')) as {
    tools: { powershell: { version: string } };
  };
  return manifest.tools.powershell.version;
}

function probe(program: string, ...args: string[]): [version: string, home: string] | undefined {
  // Windows PowerShell loses the double quotes of an argument.
  const script = "($PSVersionTable.PSVersion, $PSHOME) -join '|'";
  const { status, stdout } = spawnSync(program, [...args, '-NoProfile', '-Command', script], {
    cwd: REPOSITORY,
    encoding: 'utf8',
  });
  if (status !== 0) return undefined;
  const [version = '', home = ''] = stdout.trim().split('|');
  return [version, home];
}

function onPath(program: string): PowerShell | undefined {
  const answer = probe(program);
  return answer && { command: [program], version: answer[0] };
}

/** The program that `PSDATA_JUDGE` names, or the pinned .NET tool if it has been restored, or `pwsh`. */
export function findPowerShell(): PowerShell | undefined {
  const found = process.env.PSDATA_POWERSHELL;
  if (found) return JSON.parse(found) as PowerShell;
  const named = process.env.PSDATA_JUDGE;
  if (named) return onPath(named);
  const tool = probe('dotnet', 'tool', 'run', 'pwsh', '--');
  if (tool) return { command: ['dotnet', `${tool[1]}/pwsh.dll`], version: tool[0] };
  return onPath('pwsh');
}

export function requirePowerShell(): PowerShell {
  const powerShell = findPowerShell();
  if (!powerShell) throw new Error('PowerShell was not found. Run `dotnet tool restore`.');
  return powerShell;
}
