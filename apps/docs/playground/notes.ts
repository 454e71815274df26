import { select, type PSNode } from '@psdata/model';
import {
  LineMap,
  type HintKind,
  type PSDataError,
  type Range,
  type TextEdit,
  type Warning,
} from '@psdata/text';
import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import type { TypedText } from './read.js';

export interface NoteFix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  /** Whether fix-all makes it. */
  readonly isSafe: boolean;
}

/** A fault, and the part of the input to mark for it. */
export interface Note extends Range {
  readonly severity: 'error' | 'warning';
  readonly reason: string;
  readonly line: number;
  readonly column: number;
  /** Which control of the page helps. */
  readonly advice?: string | undefined;
  /** That of a finding of `check`. */
  readonly code?: string | undefined;
  readonly fix?: NoteFix | undefined;
}

/** The page's own words for the hints that it has a control for. The others are left out. */
const ADVICE: Partial<Record<HintKind, string>> = {
  'keep-unresolved': 'Tick "Keep unresolved text" to keep it as written.',
  'allow-casts': 'Choose another language mode to keep it.',
};

/** A string, a word or one character: enough to see, where an error has only a start. */
function tokenAt(text: string, offset: number): Range {
  const token = /"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|\$[\w:]+|[\p{L}\p{N}_.-]+|@[{(]|./uy;
  token.lastIndex = offset;
  return { start: offset, end: offset + (token.exec(text)?.[0].length ?? 0) };
}

/** Nodes that come from JSON have no range. An entry is found by its key. */
function jsonOffset(text: string, node: PSNode): number {
  const steps: (string | number)[] = [];
  for (let step = node; step.parent; step = step.parent)
    steps.unshift(step.name as string | number);
  const tree = parseTree(text, [], { allowTrailingComma: true });
  const found = tree && findNodeAtLocation(tree, steps);
  return (found?.parent?.type === 'property' ? found.parent : found)?.offset ?? 0;
}

function noteAt(text: string, offset: number, severity: Note['severity'], reason: string): Note {
  return { severity, reason, ...tokenAt(text, offset), ...new LineMap(text).positionAt(offset) };
}

export function noteOnNode(
  { language, text }: TypedText,
  node: PSNode,
  severity: Note['severity'],
  reason: string,
): Note {
  const offset = language === 'json' ? jsonOffset(text, node) : (node.range?.start ?? 0);
  // The other formats have no way from a node back to its text.
  const isLost = language !== 'json' && !node.range && node.path !== '';
  return noteAt(text, offset, severity, isLost ? `${reason} (at ${node.path})` : reason);
}

/** A warning has its line only in its words. */
export function noteOfWarning({ message, problem = message }: Warning, { text }: TypedText): Note {
  const line = Number(/\b(?:On|from) line (\d+)/.exec(problem)?.[1] ?? 1);
  const before = new LineMap(text).offsetAt({ line, column: 1 });
  return noteAt(text, before + Math.max(text.slice(before).search(/\S/), 0), 'warning', problem);
}

/** The path of a duplicate is that of its map, which may start far above it. */
function repeatedEntry(map: PSNode): PSNode | undefined {
  if (map.kind !== 'map') return undefined;
  const seen = new Set<string>();
  return map.children.find(({ name }) => {
    const folded = String(name).toLowerCase();
    const isRepeated = seen.has(folded);
    seen.add(folded);
    return isRepeated;
  });
}

/** A reader's error has an offset. A writer's has a path in `root`, which leads back to the input. */
export function noteOf(error: PSDataError, input: TypedText, root: PSNode | undefined): Note {
  const advice = error.hints.flatMap(({ kind }) => ADVICE[kind] ?? []).join(' ');
  const [node] = root && error.path ? select(root, error.path) : [root];
  if (!node) return { ...noteAt(input.text, error.offset ?? 0, 'error', error.problem), advice };
  const entry = error.code === 'DUPLICATE_KEY' ? repeatedEntry(node) : undefined;
  return { ...noteOnNode(input, entry ?? node, 'error', error.problem), advice };
}

/** The reader stops at a fault that `check` has mostly found too, and it is then told once. */
export function withFindings(failure: Note, findings: readonly Note[]): Note[] {
  const here = findings.filter(({ start, end }) => start <= failure.start && failure.start <= end);
  const same =
    here.find(({ reason }) => reason.includes(failure.reason)) ??
    here.find(({ severity }) => severity === 'error');
  if (!same) return [failure, ...findings];
  const { severity, advice } = failure;
  return findings.map((note) => (note === same ? { ...note, severity, advice } : note));
}
