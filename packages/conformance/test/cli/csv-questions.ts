import type { Question } from '../../src/judge.js';

export function importCsv(csv: string, delimiter: string): Question {
  const text = `
    Set-Content in.csv $args[0] -NoNewline
    ,@(Import-Csv in.csv -Delimiter $args[1] -WarningAction Ignore)`;
  return { ask: 'script', text, args: [csv, delimiter] };
}

export function importHeaderless(csv: string, names: string): Question {
  const text = `
    Set-Content in.csv $args[0] -NoNewline
    ,@(Import-Csv in.csv -Header ($args[1] -split ','))`;
  return { ask: 'script', text, args: [csv, names] };
}

export function exportCsv(json: string, delimiter: string): Question {
  const text = `
    ConvertFrom-Json $args[0] | Write-Output | Export-Csv out.csv -Delimiter $args[1]
    Get-Content out.csv -Raw`;
  return { ask: 'script', text, args: [json, delimiter] };
}
