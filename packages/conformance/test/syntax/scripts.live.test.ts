import { scanScript } from '@psdata/syntax';
import { expect, test } from 'vitest';
import { untyped } from '../../src/description.js';
import { judge } from '../../src/judge.js';

const TRAPS = [
  "$a = @'\n#Requires -Modules A\n'@\n# b",
  '$a = "x $("y # z") w" # c',
  'Write-Host a#b # c',
  'Write-Host $a#b',
  '$a = 1#c',
  '$a -eq $b#c {',
  "class A { hidden [string]$b=@'\n'{\n'@\n}",
  "function A { param([Parameter(HelpMessage=@'\n'(\n'@)]$b, [Parameter(Mandatory=$true#'\n)]$c) }",
  "switch ($a) { b {#'\n} default{ <# } #> } }",
  "cmd --% ' # {\n# a",
  "${a'#} = 1 # b",
  'Get-Item $a/$($b.Name)/c # d',
  '[Collections.Generic.Dictionary[string,int]]::new() # a',
  'git log HEAD@{1} # a',
];

/** For each text: the text, and a line for each comment, quoted string and word `function`. */
const LANDMARKS = `
  $texts = @($args) + @(Get-ChildItem $PSHOME -Recurse -Include *.ps1, *.psm1 | ForEach-Object { [IO.File]::ReadAllText($_) })
  $answers = foreach ($text in $texts) {
    $tokens = $null
    $null = [Management.Automation.Language.Parser]::ParseInput($text, [ref]$tokens, [ref]$null)
    $depth = 0
    $marks = foreach ($token in $tokens) {
      $kind = switch -Regex ($token.Kind) {
        '^(LCurly|LParen|AtCurly|AtParen|DollarParen)$' { $depth++ }
        '^(RCurly|RParen)$' { $depth-- }
        '^Comment$' { 'comment' }
        'String' { 'string' }
        default { if ($token.Text -eq 'function') { 'word' } }
      }
      if ($kind) { "$kind $($token.Extent.StartOffset) $($token.Extent.EndOffset) $depth" }
    }
    @{ text = $text; marks = @($marks) }
  }
  ConvertTo-Json $answers -Depth 3 -Compress`;

test("comments, strings and depths are the tokenizer's, in traps and in PowerShell's own modules", async () => {
  const [answer] = await judge([{ ask: 'script', text: LANDMARKS, args: TRAPS }]);
  const scripts = JSON.parse(untyped(answer?.value) as string) as {
    text: string;
    marks: string[];
  }[];
  expect(scripts.length).toBeGreaterThan(TRAPS.length + 5);
  for (const { text, marks } of scripts) {
    const { tokens, isBalanced } = scanScript(text);
    const found = tokens
      .filter(({ kind, start, end }) =>
        kind === 'word' ? /^function$/i.test(text.slice(start, end)) : /comment|string/.test(kind),
      )
      .map(({ kind, start, end, depth }) => `${kind} ${start} ${end} ${depth}`);
    expect(found, text.slice(0, 80)).toEqual(marks);
    expect(isBalanced, text.slice(0, 80)).toBe(true);
  }
});
