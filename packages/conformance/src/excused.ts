import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect } from 'vitest';
import { REPOSITORY } from './powershell.js';

/** A case in which we do not do what PowerShell does. Other properties show if it has no reason. */
export interface Disagreement {
  readonly name: string;
  /** Why that is meant. Without one the test fails, whatever the list says. */
  readonly reason: string | undefined;
}

export interface ExcusedOptions {
  /** The cases follow `PSDATA_RUNS` and `PSDATA_SEED`, so the list holds only when neither is set. */
  readonly isSampled?: boolean;
  /** The names of all cases that ran, if some may be absent. The lines of the others are kept. */
  readonly present?: readonly string[];
}

type Entry = readonly [reason: string, line: string];

/** The first of these reasons with a pattern that matches. */
export function reasonFor(
  patterns: Readonly<Record<string, readonly RegExp[]>>,
  text: string,
): string | undefined {
  return Object.entries(patterns).find(([, some]) => some.some((one) => one.test(text)))?.[0];
}

/** A name that would not show as it is becomes a JSON string. */
function lineOf(name: string): string {
  const invisible = /(?! )[\p{C}\p{Z}]/gu;
  if (/^[^ "](.*[^ ])?$/.test(name) && name.search(invisible) < 0) return name;
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(name).replace(invisible, (found) => found.split('').map(escape).join(''));
}

function readList(file: string): Entry[] {
  let reason = '';
  return readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((line): Entry[] => {
      if (line.startsWith('  ')) return [[reason, line.slice(2)]];
      if (line) reason = line;
      return [];
    });
}

function listText(entries: readonly Entry[]): string {
  const sorted = (texts: string[]): string[] => [...new Set(texts)].sort();
  return sorted(entries.map(([reason]) => reason))
    .map((reason) => {
      const lines = entries.filter(([other]) => other === reason).map(([, line]) => `  ${line}\n`);
      return `${reason}\n${sorted(lines).join('')}`;
    })
    .join('\n');
}

function without(entries: readonly Entry[], others: readonly Entry[]): Entry[] {
  const keys = new Set(others.map((entry) => entry.join('\n')));
  return entries.filter((entry) => !keys.has(entry.join('\n')));
}

/** Fails unless each disagreement has a reason, and `excused/<list>.txt` holds exactly these. */
export function expectExcused(
  list: string,
  disagreements: readonly Disagreement[],
  { isSampled, present }: ExcusedOptions = {},
): void {
  const unexplained = disagreements
    .filter(({ reason }) => !reason)
    .sort((a, b) => a.name.length - b.name.length);
  expect(unexplained.slice(0, 20), `${unexplained.length} cases have no reason`).toEqual([]);
  if (isSampled && (process.env.PSDATA_RUNS ?? process.env.PSDATA_SEED)) return;

  const file = resolve(REPOSITORY, 'packages/conformance/excused', `${list}.txt`);
  const ran = present && new Set(present.map(lineOf));
  const absent = ran && existsSync(file) ? readList(file).filter(([, line]) => !ran.has(line)) : [];
  const found = [
    ...absent,
    ...disagreements.map(({ name, reason = '' }): Entry => [reason, lineOf(name)]),
  ];
  if (process.env.PSDATA_EXCUSE) writeFileSync(file, listText(found));

  const advice = 'If that is meant, run `pnpm excuse`.';
  expect(existsSync(file), `${list}.txt is missing. ${advice}`).toBe(true);
  const listed = readList(file);
  expect(
    {
      newlyExcused: listText(without(found, listed)),
      noLongerExcused: listText(without(listed, found)),
    },
    `The cases differ from ${list}.txt. ${advice}`,
  ).toEqual({ newlyExcused: '', noLongerExcused: '' });
}
