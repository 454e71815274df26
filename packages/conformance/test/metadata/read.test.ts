import * as clixml from '@psdata/clixml';
import { check } from '@psdata/lint';
import { valueOf } from '@psdata/model/internal';
import { parse, parseNode } from '@psdata/reader';
import { expect, test } from 'vitest';
import { describeNode } from '../../src/describe-node.js';
import { untyped } from '../../src/description.js';
import { recorded } from '../../src/recordings.js';
import { load, unordered } from './load.js';

const GUID = '0f8fad5b-d9cb-469f-a165-70867728950e';
const VALUES = [
  ...["(DateTime '2000-01-01T00:00:00.0000000')", 'datetime 2000-01-31', 'DateTime "1/2/2003"'],
  ...['DateTime 630822816000000000', "DateTime 'soon'", 'DateTime $null', 'DateTime (5)'],
  ...["DateTime ('2000-' + '02-03')", "(DateTimeOffset '2000-01-01T00:00:00.0000000+02:00')"],
  ...[`(Guid '${GUID}')`, `Guid ${GUID}`, `Guid ${'1'.repeat(32)}`, `Guid ${'1'.repeat(31)}d`],
  ...["Guid 'x'", '(ConsoleColor Black)', 'ConsoleColor 12', 'ConsoleColor 0xC', 'ConsoleColor 99'],
  ...["ConsoleColor 'darkred'", 'ConsoleColor Mauve', "(ScriptBlock '''a''')", 'ScriptBlock 0x10'],
  ...["ScriptBlock ''", 'ScriptBlock "throw 1`n2"', '(PSObject @{})', 'PSObject @{ a = 1; 2 = 3 }'],
  ...['PSObject -TypeName Kiln -Prop @{ a = 1, 2 }', 'PSObject @{ psbase = 1 }', "PSObject 'a'"],
  ...[
    'PSObject (PSObject @{ a = 1 })',
    "PSObject @{} -TypeName ''",
    "PSObject @{ PSTypeName = 'A'; b = 1 }",
  ],
  `(PSObject @{ In = PSObject @{ Id = (Guid '${GUID}') } })`,
  ...['@((ConsoleColor Red), (PSObject @{}))', '@(ConsoleColor Red\nConsoleColor Blue)'],
  ...['"$(ConsoleColor 1)"', `@{ (Guid '${GUID}') = 1 }`, "Split-Path 'a/b', 'c/d' -Leaf"],
  ...["'a/b.c' | Split-Path -Extension", "Join-Path (Split-Path '/a/b/c') d", "Split-Path ''"],
  ...["Split-Path -LiteralPath 'a/b'", "Split-Path -LiteralPath 'a/b' -Leaf", 'Split-Path $null'],
  ...["Split-Path -Parent -Path 'a/b'", "Split-Path 'a/b' -Leaf -Parent", "Split-Path 'a/b' 'c'"],
  ...[
    "DateTime '2000-01-01', DateTime '2001-01-01'",
    "PSCredential '' '6100'",
    "PSCredential 'kim'",
    "PSCredential kim 'zz00'",
  ],
  ...['ConvertTo-SecureString 61', "ConvertTo-SecureString '' -AsPlainText"],
];
const TYPE_NAMES = [
  "PSObject @{} -TypeName 'Kiln','System.Management.Automation.PSCustomObject','System.Object'",
  ...['PSObject @{} Gas,Kiln', "PSObject @{ PSTypeName = 'Kiln' } -T Gas", 'PSObject @{} -T $null'],
];
const SECRETS = [
  ...[
    '(ConvertTo-SecureString 6d006100)',
    'ConvertTo-SecureString 0061',
    'ConvertTo-SecureString 6e00',
  ],
  ...[
    "ConvertTo-SecureString 'pé€😀' -AsPlainText -Force",
    "'pw' | ConvertTo-SecureString -AsPlain",
  ],
  ...['(PSCredential "kim" "6d006100")', 'PSCredential -EncodedPassword 6100 -UserName lab\\kim'],
];
/** What the reader computes, whether or not the module's language allows it. */
const LANGUAGE = [
  ...['[byte]1', "[version]'1.0'", '[ordered]@{}', '{ 1 }', '$PSEdition', '$PSCulture', '$other'],
  ...['"$env:HOME"', '1 + 1', "'a'.Length", "'a' -match 'a'", 'if (1) { 2 }', 'Get-Date', 'Guid'],
  ...["Write-Host 'a'", "Microsoft.PowerShell.Management\\Split-Path 'a/b'"],
];

const table = (value) => `@{ v = ${value} }`;
const besideConverter = (value) => `@{ c = (ConsoleColor Red); v = ${value} }`;
const REVEAL = `function Show($x) {
  if ($x -is [pscredential]) { $x.UserName + ':' + $x.GetNetworkCredential().Password }
  else { ConvertFrom-SecureString $x -AsPlainText }
}
(Show $v), (Show ([Management.Automation.PSSerializer]::Deserialize($args[1])))`;

const values = await recorded(
  'metadata-values',
  VALUES.map((value) => load(table(value))),
);
const typeNames = await recorded(
  'metadata-type-names',
  TYPE_NAMES.map((value) => load(table(value), '$v.PSTypeNames | Select-Object -Unique')),
);
const secrets = await recorded(
  'metadata-secrets',
  SECRETS.map((value) => ({
    ...load('', REVEAL),
    args: [table(value), clixml.stringify(parseNode(value))],
  })),
);
const language = await recorded(
  'metadata-language',
  LANGUAGE.map((value) => load(besideConverter(value), "'loaded'")),
);

const severities = (text) => new Set(check(text).map(({ severity }) => severity));

test.each(VALUES)('%s is read, and checked, as PowerShell computes it', (value) => {
  const answer = values[VALUES.indexOf(value)];
  const read = () => unordered(describeNode(parseNode(table(value)).get('v')));
  if (answer.error) expect(read).toThrow(expect.objectContaining({ line: 1 }));
  else expect(read()).toEqual(unordered(answer.value));
  expect(severities(table(value))).toEqual(
    new Set(answer.error ? ['warning', 'error'] : ['warning']),
  );
});

test.each(TYPE_NAMES)('%s has its type names', (value) => {
  const { type, extra } = valueOf(parseNode(value));
  const expected = untyped(typeNames[TYPE_NAMES.indexOf(value)].value);
  expect(extra?.typeNames ?? [type, 'System.Object']).toEqual(expected);
});

test.each(SECRETS)('%s is opaque, and reaches PowerShell through CLIXML', (value) => {
  const [loaded, imported] = untyped(secrets[SECRETS.indexOf(value)].value);
  expect(imported).toBe(loaded);
  const plain = parse(value);
  expect(JSON.stringify(plain.Password ?? plain)).toBe('"System.Security.SecureString"');
});

test.each(LANGUAGE)('beside a converter, check judges %s by the module', (value) => {
  const { error } = language[LANGUAGE.indexOf(value)];
  expect(severities(besideConverter(value)).has('error')).toBe(error !== undefined);
});
