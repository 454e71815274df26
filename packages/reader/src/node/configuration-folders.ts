// Where the Configuration module (PoshCode) keeps a module's settings.
import { posix, win32 } from 'node:path';

/** All that the choice of folders depends on. */
export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly home: string;
  readonly exists: (path: string) => boolean;
}

type Roots = [machine: string, enterprise: string, user: string];

function windowsRoots({ env, home }: Machine): Roots {
  const get = (name: string): string | undefined =>
    Object.entries(env).find(([key, value]) => value && key.toUpperCase() === name)?.[1];
  // Where a variable is not set the module asks Windows, and these are its usual answers.
  return [
    get('PROGRAMAPPDATA') ?? get('PROGRAMDATA') ?? 'C:\\ProgramData',
    get('APPDATA') ?? win32.join(home, 'AppData', 'Roaming'),
    get('LOCALAPPDATA') ?? win32.join(home, 'AppData', 'Local'),
  ];
}

function unixRoots({ env, home, exists }: Machine): Roots {
  const { XDG_CONFIG_DIRS: list = '', XDG_CONFIG_HOME: user = '' } = env;
  const folders = list.split(':');
  const [first = ''] = folders;
  return [
    folders.filter((folder) => folder !== '' && exists(folder))[1] ?? '/etc/xdg',
    first || posix.join(home, '.local/share'),
    user || posix.join(home, '.config'),
  ];
}

/** The folders of the machine, the enterprise and the user, in the order in which they apply. */
export function configurationFolders(
  machine: Machine,
  company: string,
  name: string,
  version = '',
): string[] {
  const isWindows = machine.platform === 'win32';
  const forbidden = isWindows ? /[^ -\uffff]|["<>|:*?\\/]/g : /[\0/]/g;
  const owner = /^Unknown$/i.test(company) ? '' : company.replace(forbidden, '_');
  // PowerShell takes a backslash for a separator on every system.
  const below = ['powershell', owner, name, version].map((part) => part.replaceAll('\\', '/'));
  const roots = isWindows ? windowsRoots(machine) : unixRoots(machine);
  return roots.map((root) => (isWindows ? win32 : posix).join(root, ...below));
}
