// A schema names a fault by its path in the plain value. Here that becomes a place in the text.
import type { PSNode } from '@psdata/model';
import { extendPath, nodeOf, type PathStep, type Value } from '@psdata/model/internal';
import { quoteKey, quoteString } from '@psdata/rules';
import { LineMap, PSDataError, type SchemaIssue } from '@psdata/text';
import { placeOf, shorten, withoutSecretAt } from '@psdata/text/internal';
import type { StandardIssue } from './standard-schema.js';

/** Some libraries quote the whole value. */
const LONGEST_MESSAGE = 1000;

function stepsOf({ path = [] }: StandardIssue): PathStep[] {
  return Array.from(path, (segment) => {
    const key = typeof segment === 'object' ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
}

/** The last node that the steps reach, and the steps that are left. */
function follow(root: PSNode, steps: readonly PathStep[]): [node: PSNode, missing: PathStep[]] {
  let node = root;
  for (const [index, step] of steps.entries()) {
    const child = node.kind === 'leaf' ? undefined : node.get(step);
    if (!child) return [node, steps.slice(index)];
    node = child;
  }
  return [node, []];
}

/** What is computed, such as an item of `1..3`, has no range of its own. */
function offsetOf(node: PSNode | undefined): number {
  return node ? (node.range?.start ?? offsetOf(node.parent)) : 0;
}

/** A message may quote the value, which need not stand in the text: `Password = $env:PASSWORD`. */
function withoutSecret(message: string, node: PSNode, text: string): string {
  const masked = withoutSecretAt(text, offsetOf(node), message);
  if (node.kind !== 'leaf') return masked.problem;
  const key = `${String(node.name)} = `;
  return withoutSecretAt(key + quoteString(String(node.value)), key.length, masked).problem;
}

function locate(issue: StandardIssue, root: PSNode, text: string, lines: LineMap): SchemaIssue {
  const steps = stepsOf(issue);
  const [node, missing] = follow(root, steps);
  const wanted = steps.at(-1);
  let message = shorten(withoutSecret(issue.message, node, text), LONGEST_MESSAGE);
  // To the schema the key is missing, though PowerShell would find it.
  if (!missing.length && node.key && typeof wanted === 'string' && wanted !== String(node.name))
    message = `${message.replace(/\.$/, '')}. The schema minds case, and spells this key ${quoteKey(wanted)}`;
  const offset = offsetOf(node);
  const path = missing.reduce(extendPath, node.path);
  return { message, path, offset, ...lines.positionAt(offset) };
}

/** It has no `cause`, since a library's own issues may hold the data, and so its secrets. */
export function mismatchError(
  found: readonly StandardIssue[],
  text: string,
  value: Value,
): PSDataError {
  const [root, lines] = [nodeOf(value), new LineMap(text)];
  const issues = Array.from(found, (issue) => locate(issue, root, text, lines));
  const [first] = issues.sort((a, b) => a.offset - b.offset);
  const place = first && { ...placeOf(text, first.offset), path: first.path };
  return new PSDataError('SCHEMA_MISMATCH', 'The data does not fit the schema.', {
    ...place,
    issues,
  });
}
