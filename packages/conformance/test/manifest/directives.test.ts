import { listDependencies, setDependency } from '@psdata/manifest';
import { expect, test } from 'vitest';
import { untyped } from '../../src/description.js';
import { recorded } from '../../src/recordings.js';

const table = (entries: string): string => `@{ModuleName='A';${entries}}`;

const ARGUMENTS = [
  ...[
    'A, B',
    '\'A\', "B"',
    "('A','B')",
    "('A')",
    'A -Modules B',
    'A <# x #>, B # C',
    'A#b',
    'A; B',
    'A | B',
  ],
  ...['A, 7zip', "A, .\\a\\b.psd1, C:\\x` y, a'b c'd", '\u2018A\u2019', "'A' -PSEdition Core"],
  ...['', 'A B', 'A,', "''", '$a', '"$a"', 'A$b', "@('A')", "'A", "@{ModuleName='A'}"],
  ...[
    ...[
      "ModuleVersion='1.0'",
      'ModuleVersion=1.10',
      "moduleversion=' 01.0 '",
      'RequiredVersion="1.2.3.4"',
    ],
    ...["ModuleVersion='1.0';MaximumVersion='3.*'", 'MaximumVersion=2.10', "MaximumVersion='*'"],
    "ModuleVersion='1.0';Guid='4f1c0c52-7f0e-4a0b-9d55-6c1e2b3a7d10'",
    ...[
      'ModuleVersion=1.0',
      'ModuleVersion=1.2.3',
      "ModuleVersion='1.0-rc1'",
      "ModuleVersion=[version]'1.0'",
    ],
    ...[
      "ModuleVersion='1.0';Other=1",
      "ModuleVersion='1.0';RequiredVersion='1.0'",
      "ModuleVersion='1.0';ModuleVersion='1.0'",
    ],
  ].map(table),
];

const SCRIPTS = [
  ...ARGUMENTS.map((text) => `#Requires -Modules ${text}`),
  ...[
    '#requires -module A,B -Version 5',
    '#REQUIRES -m A',
    '#Requires -Modules:A,B',
    '#Requires\t\u2013Modules A',
  ],
  ...[
    '#Requires -Version 7.2',
    '#Requires A',
    '# Requires -Modules A',
    '##Requires -Modules A',
    '<#Requires -Modules A#>',
  ],
  ...[
    '1 #Requires -Modules A',
    'function f {\r\n  #Requires -Modules A\r\n}',
    '#Requires -Modules A\r#Requires -Modules a',
  ],
  ...[
    "'\n#Requires -Modules A\n'",
    '@"\n#Requires -Modules A\n"@',
    '<#\n#Requires -Modules A\n#>',
    '"$(\n#Requires -Modules A\n)"',
  ],
  ...[
    'using module A',
    'using module \'A\'; using module "B"',
    'USING MODULE ..\\a\\b.psm1 # c',
    'using <# a #> module A',
  ],
  ...[
    'using namespace B\nusing module `\n  A',
    `using module ${table("\nModuleVersion='1.0' # c\n")}`,
  ],
  ...['using module A, B', 'using module\nA', 'using module $PSScriptRoot/a', 'using module "$a"'],
  ...['Write-Host using module A', "'\nusing module A'", '# using module A'],
];

/** For each script `refused`, or a line for each module. One that is not installed is no fault here. */
const MODULES = `
foreach ($text in $args) {
  $faults = $null
  $ast = [Management.Automation.Language.Parser]::ParseInput($text, [ref]$null, [ref]$faults)
  if ($faults | Where-Object ErrorId -ne ModuleNotFoundDuringParse) { 'refused'; continue }
  $used = foreach ($using in $ast.UsingStatements | Where-Object UsingStatementKind -eq Module) {
    [Microsoft.PowerShell.Commands.ModuleSpecification]$(if ($using.Name) { $using.Name.Value } else { $using.ModuleSpecification.SafeGetValue() })
  }
  @(@($ast.ScriptRequirements.RequiredModules) + @($used) | Where-Object { $_ } | ForEach-Object {
    "$($_.Name)|$($_.RequiredVersion)|$($_.Version)|$($_.MaximumVersion)"
  }) -join "\`n"
}`;

function listed(text: string): string {
  try {
    return listDependencies(text, { file: 'a.ps1' })
      .map((found) =>
        [found.name, found.requiredVersion, found.minimumVersion, found.maximumVersion].join('|'),
      )
      .join('\n');
  } catch (error) {
    expect(error).toMatchObject({ code: 'INVALID_DEPENDENCY', line: expect.any(Number) });
    return 'refused';
  }
}

const needingA = SCRIPTS.filter((text) => listed(text).startsWith('A|'));
const edited = needingA.map((text) => setDependency(text, 'a', '2.5', { file: 'a.ps1' }));
const [before, after] = (
  await recorded('manifest-directives', [
    { ask: 'script', text: MODULES, args: SCRIPTS },
    { ask: 'script', text: MODULES, args: edited },
  ])
).map(({ value }) => untyped(value) as string[]);

test.each(SCRIPTS.map((text, index) => [text, before?.[index]]))(
  '%j needs what the parser says',
  (text, expected) => expect(listed(text)).toBe(expected),
);

test.each(needingA.map((text, index) => [text, after?.[index] ?? '']))(
  'in %j the parser finds the new version, and the other modules as they were',
  (text, modules) => {
    const isA = (line: string): boolean => /^A\|/i.test(line);
    const others = (lines: string): string[] => lines.split('\n').filter((line) => !isA(line));
    expect(modules).toMatch(/^A\|/);
    for (const line of modules.split('\n').filter(isA)) expect(line.split('|')).toContain('2.5');
    expect(others(modules)).toEqual(others(listed(text)));
  },
);
