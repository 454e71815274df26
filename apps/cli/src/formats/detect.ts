import { extname } from 'node:path';
import { DATA_FILE_EXTENSIONS } from '../files/extensions.js';
import type { FormatName } from './format.js';

const EXTENSIONS: Readonly<Record<string, FormatName>> = {
  ...Object.fromEntries(DATA_FILE_EXTENSIONS.map((extension) => [extension, 'psd1'])),
  '.ps1': 'psd1',
  '.json': 'json',
  '.jsonc': 'json',
  '.jsonl': 'jsonl',
  '.ndjson': 'jsonl',
  '.yaml': 'yaml',
  '.yml': 'yaml',
  '.csv': 'csv',
  '.tsv': 'csv',
  '.ini': 'ini',
  '.clixml': 'clixml',
  '.xml': 'clixml',
};

/** What the first line that is not a comment looks like. The first match wins. */
const OPENINGS: readonly (readonly [RegExp, FormatName])[] = [
  [
    /^(<#|@[{('"]|[$(,]\S|data(\s[\w ,-]*)?(\{|$)|(if|param)\s*\(|\[[a-z][\w.]*\(|ConvertFrom-StringData\b)/i,
    'psd1',
  ],
  [/^\[[a-z][\w.,[\] `]*\]\s*([@'"({$[\d-]|::)/i, 'psd1'],
  [/^</, 'clixml'],
  [/^(;|\[(?!(true|false|null)\])[\p{L}_.][^"[\]]*\]\s*($|[;#]))/u, 'ini'],
  [/^([{[]|\/[/*])/, 'json'],
  [/^(---|%YAML|-(\s|$)|("[^"]*"|'[^']*'|[^"',;=\t]+):(\s|$))/, 'yaml'],
  [/^[^"',;=\t]+\t*=/, 'ini'],
  [/^'/, 'psd1'],
  [/[,;\t]/, 'csv'],
];

const OPENING_LENGTH = 1000;

export function formatOfPath(path: string | undefined): FormatName | undefined {
  return EXTENSIONS[extname(path ?? '').toLowerCase()];
}

/** Whether a text is what PowerShell wrote to a pipe, rather than one CLIXML document. */
export function isCapture(text: string): boolean {
  return /^#< CLIXML\s*$/m.test(text);
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function firstLines(text: string): string[] {
  const lines: string[] = [];
  for (const [found] of text.matchAll(/[^\r\n]+/g)) {
    const line = found.trim();
    if (line && !line.startsWith('#') && lines.push(line) === 2) break;
  }
  return lines;
}

/** The format that a text is in by its looks, or undefined if it looks like none. */
export function formatOfText(text: string): FormatName | undefined {
  if (isCapture(text) && !/^\s*(@|<#)/.test(text)) return 'clixml';
  if (/^(#TYPE |"?sep=."?[\r\n]|(#[A-Z][\w-]*:.*\r?\n){0,20}#Fields:)/i.test(text)) return 'csv';
  const [first, second] = firstLines(text);
  if (first === undefined) return text.trim() ? 'psd1' : undefined;
  if (isJson(first)) {
    if (second === undefined || second.startsWith('/')) return 'json';
    // Export-Csv writes a single column as one quoted text a line.
    return first.startsWith('"') ? 'csv' : 'jsonl';
  }
  const format = OPENINGS.find(([pattern]) => pattern.test(first.slice(0, OPENING_LENGTH)))?.[1];
  if (second !== undefined) return format;
  // As a CSV header or an INI section, a lone line would hold no data.
  if (format === 'csv') return /^("|[+-]?\.?\d)/.test(first) ? 'psd1' : undefined;
  return format === 'ini' && first.startsWith('[') ? undefined : format;
}
