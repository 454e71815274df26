import {
  findNodeAtLocation,
  getNodeValue,
  modify,
  parseTree,
  printParseErrorCode,
  visit,
  type Node,
} from '#jsonc-parser';
import { toNode, type PSNode } from '@psdata/model';
import { errorAt, type Range } from '@psdata/text';
import type { ManifestOptions } from '../options.js';
import { stepsTo, type DataSource } from './data-source.js';

/** Far more than requirements need, and far less than overflows the parser's stack. */
const MAX_DEPTH = 256;
const LENIENT = { allowTrailingComma: true };

/** Refuses a repeated key too, as an edit could go to the one that does not count. */
function requireSound(json: string): void {
  const keys: Set<string>[] = [];
  const enter = (offset: number): void => {
    if (keys.push(new Set()) > MAX_DEPTH)
      throw errorAt(json, offset, 'MAX_DEPTH', 'The JSON is nested too deeply.');
  };
  const leave = (): void => void keys.pop();
  visit(
    json,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, offset) {
        const seen = keys.at(-1);
        if (seen?.has(key.toLowerCase()))
          throw errorAt(json, offset, 'DUPLICATE_KEY', 'This key is repeated. Remove one.');
        seen?.add(key.toLowerCase());
      },
      onError(code, offset) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        throw errorAt(json, offset, 'INVALID_INPUT', `This is not valid JSON: ${cause}.`);
      },
    },
    LENIENT,
  );
}

export function jsonSource(text: string, options: ManifestOptions): DataSource {
  const json = text.replace(/^\uFEFF/, ' ');
  requireSound(json);
  const tree = parseTree(json, [], LENIENT) as Node;
  const syntaxOf = (node: PSNode): Node => findNodeAtLocation(tree, stepsTo(node)) ?? tree;
  const spanOf = ({ offset, length }: Node): Range => ({ start: offset, end: offset + length });
  return {
    text,
    root: toNode(getNodeValue(tree), options),
    requireKnown: () => undefined,
    rangeOf: (node) => spanOf(syntaxOf(node)),
    entryRangeOf: (node) => spanOf(syntaxOf(node).parent ?? tree),
    set: (table, key, value) =>
      modify(json, [...stepsTo(table), key], value, {}).map(({ offset, length, content }) => ({
        start: offset,
        end: offset + length,
        text: content,
      })),
  };
}
