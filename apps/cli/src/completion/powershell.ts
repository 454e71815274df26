// The script keeps to what Windows PowerShell 5.1 has, and to ASCII, which no code page alters.
import { stringify } from '@psdata/writer';
import type { Outline } from './outline.js';

export function powerShellScript(outline: Outline): string {
  return `# Completes psdata in PowerShell. Load it with:
# psdata completion powershell | Out-String | Invoke-Expression
Register-ArgumentCompleter -Native -CommandName psdata, psdata.cmd, psdata.ps1 -ScriptBlock {
    param($word, $commandAst, $cursor)
    Set-StrictMode -Off

    $outline = ${stringify(outline, { ascii: true, expandDepth: 4 }).replaceAll('\n', '\n    ')}

    function Select-Named($items, $name) { $items | Where-Object { $_.name -ceq $name } }

    function New-Offer($text, $label, $kind, $tip) {
        if (-not $tip) { $tip = $label }
        [System.Management.Automation.CompletionResult]::new($text, $label, $kind, $tip)
    }

    $command, $awaited, $operand, $flagsEnded, $flags = $null, $null, 0, $false, $outline.flags
    foreach ($element in $commandAst.CommandElements | Select-Object -Skip 1) {
        if ($element.Extent.EndOffset -ge $cursor) { break }
        $text = $element.Extent.Text -replace '[''"]'
        if ($awaited) { $awaited = $null }
        elseif (-not $flagsEnded -and $text -eq '--') { $flagsEnded = $true }
        elseif (-not $flagsEnded -and $text -like '-?*') { $awaited = (Select-Named $flags $text).value }
        elseif ($command) { $operand++ }
        else {
            $command = Select-Named $outline.commands $text
            if (-not $command) { $command = @{ flags = @(); operands = @() } }
            $flags = $command.flags
        }
    }

    $lead, $typed, $value, $names = '', ($word -replace '^[''"]|[''"]$'), $null, @()
    if ($awaited) { $value = $awaited }
    elseif (-not $flagsEnded -and $typed -match '^(--[^=]+)=[''"]?(.*)') {
        $lead, $typed, $value = ($Matches[1] + '='), $Matches[2], (Select-Named $flags $Matches[1]).value
    }
    elseif (-not $flagsEnded -and $typed -like '-*') { $names = $flags }
    elseif (-not $command) { $names = $outline.commands }
    elseif ($operand -lt $command.operands.Count) { $value = $command.operands[$operand] }
    else { $value = $command.operands | Where-Object { $_.repeats } }

    if ($value.suggestions -is [string]) {
        # When there is no answer, PowerShell completes the names of files.
        if (-not $lead) { return }
        $offers = foreach ($file in [System.Management.Automation.CompletionCompleters]::CompleteFilename($typed)) {
            New-Offer ($lead + $file.CompletionText) $file.ListItemText $file.ResultType $file.ToolTip
        }
    }
    else {
        if ($value) { $names = $value.suggestions | ForEach-Object { @{ name = $_ } } }
        $offers = foreach ($item in $names) {
            if (-not $item.name.StartsWith($typed, [StringComparison]::OrdinalIgnoreCase)) { continue }
            $text = $item.name
            if ($text -match '[^\\w.-]') {
                $text = "'" + [System.Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text) + "'"
            }
            New-Offer ($lead + $text) $item.name ParameterValue $item.description
        }
    }
    if ($offers) { return $offers }

    # Only an answer keeps PowerShell from offering files, and it may not be empty.
    # $word has lost its escapes, so the answer is the word as it was typed.
    $current = $commandAst.Find({
        param($ast)
        $null -ne $ast.StringConstantType -and $ast.Extent.StartOffset -le $cursor -and $cursor -le $ast.Extent.EndOffset
    }, $false)
    if ($current) { $current.Extent.Text } elseif ($word) { $word } else { ' ' }
}
`;
}
