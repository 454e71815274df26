import {
  keyKindError,
  leaf,
  list,
  NULL_LEAF,
  shapeOf,
  UNRESOLVED,
  type Value,
} from '@psdata/model/internal';
import { DOUBLE } from '@psdata/rules/internal';
import { DEFAULT_MAX_SIZE, errorAt, LineMap, type ErrorCode, type PSDataError } from '@psdata/text';
import { depthError, depthLimit, excerpt } from '@psdata/text/internal';
import {
  isAlias,
  isMap,
  isScalar,
  type Alias,
  type ParsedNode,
  type Scalar,
  type YAMLError,
  type YAMLMap,
} from 'yaml';
import { MapBuilder } from '../shared/entries.js';
import { INEXACT_NUMBER, integerLeaf, numberFromText } from '../shared/exact-numbers.js';
import { expansionError, ownSize } from '../shared/expansion.js';
import {
  faultKeeper,
  unresolvedLeaf,
  type Fault,
  type UnresolvedOptions,
} from '../shared/unresolved.js';
import { failedTags, parseDocuments, yamlFault } from './parser.js';

const KNOWN_TAG = /^(!|tag:yaml\.org,2002:(map|seq|str|null|bool|int|float|binary|timestamp))$/;

/** What `<<` merges: one map or several. */
function sourcesOf(value: Value): readonly Value[] {
  return value.kind === 'list' ? value.items : [value];
}

/** The value of each document that is not empty. */
export function readDocuments(text: string, options: UnresolvedOptions): Value[] {
  const { maxSize = DEFAULT_MAX_SIZE, onWarning } = options;
  const maxDepth = depthLimit(options.maxDepth);
  /** An anchor has no value while its own node is being read. */
  const anchors = new Map<string, { value?: Value; size: number }>();
  const keep = faultKeeper(text, options);
  /** Those of the document that have not been met yet, the next one last. */
  let tags: YAMLError[] = [];
  const faults = new Map<Value, Fault>();
  let size = 0;
  let repeatedSize = 0;
  let hasWarned = false;

  function fail(node: ParsedNode, code: ErrorCode, reason: string | PSDataError): never {
    throw errorAt(text, node.range[0], code, reason);
  }

  function keepSource(start: number, node: ParsedNode, fault: Fault): Value {
    const value = unresolvedLeaf(text.slice(start, node.range[1]).trimEnd(), fault);
    faults.set(value, fault);
    return value;
  }

  function readScalar(node: Scalar.Parsed): Value {
    const { value, source } = node;
    if (value instanceof Uint8Array) return shapeOf(value) as Value;
    if (value instanceof Date) return shapeOf(source) as Value;
    if (typeof value === 'bigint') {
      if (/^[-+]?0\d/.test(source) && !hasWarned) {
        hasWarned = true;
        const { line } = new LineMap(text).positionAt(node.range[0]);
        const message = `${excerpt(source)} on line ${line} is a number and loses its leading zeros. Put it in quotes to keep them.`;
        onWarning?.({ code: 'AMBIGUOUS_INPUT', message });
      }
      return integerLeaf(value);
    }
    if (typeof value !== 'number') return shapeOf(value) as Value;
    if (!/\d/.test(source)) return leaf(DOUBLE, value);
    // With !!float, a whole number is a float too.
    const digits = source.replace(/^[-+]?\d+$/, '$&.0');
    return numberFromText(digits) ?? fail(node, 'INVALID_INPUT', INEXACT_NUMBER);
  }

  function readAlias(node: Alias.Parsed): Value {
    const anchor = anchors.get(node.source);
    if (!anchor)
      fail(node, 'INVALID_INPUT', 'No anchor has this name. If it is text, put it in quotes.');
    if (!anchor.value)
      fail(node, 'CYCLE', 'This value contains itself. Remove the alias from its own anchor.');
    size += anchor.size;
    repeatedSize += anchor.size;
    if (repeatedSize > maxSize) fail(node, 'MAX_SIZE', expansionError(maxSize));
    return anchor.value;
  }

  function readMap(node: YAMLMap.Parsed, depth: number): Value {
    const own = new MapBuilder(text);
    const merges = new Map<number, ParsedNode>();
    for (const pair of node.items) {
      const key = read(pair.key, depth);
      if (key.kind !== 'leaf' || key.value === null) fail(pair.key, 'INVALID_KEY', keyKindError());
      if (key.value === '<<' && isScalar(pair.key) && pair.key.type === 'PLAIN') {
        merges.set(own.keys.length, pair.key);
      }
      own.addKey(key, pair.key.range[0]);
      own.values.push(read(pair.value, depth));
    }
    // A key or a merged map that is not known could be, or hold, any key.
    const merged = [...merges.keys()].flatMap((index) => sourcesOf(own.values[index] as Value));
    const unknown = faults.size
      ? [...own.keys, ...merged].find(({ type }) => type === UNRESOLVED)
      : undefined;
    if (unknown) return keepSource(node.range[0], node, faults.get(unknown) as Fault);
    return merges.size ? merge(own, merges) : own.build();
  }

  /** Puts the entries that `<<` names in its place. The map's own entries win. */
  function merge(own: MapBuilder, merges: ReadonlyMap<number, ParsedNode>): Value {
    const merged = new MapBuilder(text);
    const add = (key: Value, value: Value | undefined): void => {
      merged.addKey(key, 0);
      merged.values.push(value as Value);
    };
    own.values.forEach((value, index) => {
      const mergeKey = merges.get(index);
      if (!mergeKey) {
        add(own.keys[index] as Value, value);
        return;
      }
      for (const source of sourcesOf(value)) {
        if (source.kind !== 'map') fail(mergeKey, 'INVALID_INPUT', 'Only maps can be merged.');
        source.keys.forEach((key, at) => {
          if (!own.has(key) && !merged.has(key)) add(key, source.values[at]);
        });
      }
    });
    return merged.build();
  }

  function readTagged(node: Exclude<ParsedNode, Alias>, depth: number): Value {
    const tag = tags.at(-1);
    if (node.tag && tag && tag.pos[0] <= node.range[0]) {
      tags.pop();
      const fault = keep(() => yamlFault(text, tag));
      // There may be anchors inside.
      if (!isScalar(node)) readContent(node, depth);
      return keepSource(tag.pos[0], node, fault);
    }
    if (node.tag && !KNOWN_TAG.test(node.tag)) {
      fail(node, 'INVALID_INPUT', `The tag ${excerpt(node.tag)} has no form in PowerShell data.`);
    }
    return readContent(node, depth);
  }

  function readContent(node: Exclude<ParsedNode, Alias>, depth: number): Value {
    if (isScalar(node)) return readScalar(node);
    if (depth >= maxDepth) fail(node, 'MAX_DEPTH', depthError(maxDepth));
    if (isMap(node)) return readMap(node, depth + 1);
    return list(node.items.map((item) => read(item, depth + 1)));
  }

  function read(node: ParsedNode | null, depth: number): Value {
    if (!node) return NULL_LEAF;
    if (isAlias(node)) return readAlias(node);
    const anchor: { value?: Value; size: number } = { size: 0 };
    if (node.anchor) anchors.set(node.anchor, anchor);
    const sizeBefore = size;
    anchor.value = readTagged(node, depth);
    size += ownSize(anchor.value);
    anchor.size = size - sizeBefore;
    return anchor.value;
  }

  return parseDocuments(text, maxDepth).flatMap((document) => {
    const { contents } = document;
    anchors.clear();
    tags = failedTags(document).reverse();
    const isEmpty = !contents || (contents.range[0] === contents.range[1] && tags.length === 0);
    const values = isEmpty ? [] : [read(contents, 0)];
    // No tag may go unnoticed, even one that the yaml package gives to no node.
    const stray = tags.at(-1);
    if (stray) throw yamlFault(text, stray);
    return values;
  });
}
