// The Metadata module does not come with PowerShell. This stands in for it: PowerShell's own language
// check with the module's commands, and for each converter a function that does the same work.
import type { Description } from '../../src/description.js';
import type { Question } from '../../src/judge.js';

// A hashtable's order changes from process to process, and a recording must not, so PSObject sorts.
const LOAD = `$ErrorActionPreference = 'Stop'
function ConsoleColor { [ConsoleColor]$args[0] }
function DateTime { [datetime]$args[0] }
function DateTimeOffset { [DateTimeOffset]$args[0] }
function Guid { [guid]$args[0] }
function ScriptBlock { [scriptblock]::Create($args[0]) }
function PSCredential([string]$UserName, [string]$EncodedPassword) {
  [pscredential]::new($UserName, (ConvertTo-SecureString $EncodedPassword))
}
function PSObject([hashtable]$Properties, [string[]]$TypeName) {
  $sorted = [ordered]@{}
  foreach ($key in $Properties.Keys | Sort-Object { "$_" }) { $sorted.Add($key, $Properties[$key]) }
  $object = New-Object psobject -Property $sorted
  for ($i = 0; $i -lt $TypeName.Count; $i++) { $object.PSTypeNames.Insert($i, $TypeName[$i]) }
  $object
}
$block = [scriptblock]::Create($args[0])
[string[]]$commands = -split 'ConsoleColor DateTime DateTimeOffset Guid ScriptBlock PSCredential PSObject
  ConvertTo-SecureString ConvertFrom-StringData Join-Path Split-Path'
$block.CheckRestrictedLanguage($commands, [string[]]@(), $true)
$v = (& $block).v`;

/** Loads a table, and answers with `result`, in which `$v` is the value of its key `v`. */
export function load(text: string, result = ',$v'): Question {
  return { ask: 'script', text: `${LOAD}\n${result}`, args: [text] };
}

/** An object that is made from a hashtable has its properties in no order. */
export function unordered(value: Description | undefined): unknown {
  if (value && 'items' in value) return { ...value, items: value.items.map(unordered) };
  if (!value || !('entries' in value)) return value;
  const entries = value.entries.map(([key, item]) => [JSON.stringify(key), unordered(item)]);
  return { type: value.type, entries: Object.fromEntries(entries) as unknown };
}
