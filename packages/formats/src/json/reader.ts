import { list, map, shapeOf, stringLeaf, type Value } from '@psdata/model/internal';
import { depthError, depthLimit } from '@psdata/text/internal';
import { visit } from '#jsonc-parser';
import { errorAt, type Explanation } from '@psdata/text';
import type { CommonReadOptions } from '../options.js';
import { invalidInput, suggestFormat } from '../shared/errors.js';
import { explainFault } from './faults.js';
import { MapBuilder } from '../shared/entries.js';
import { INEXACT_NUMBER, numberFromText } from '../shared/exact-numbers.js';
import { isWindowsDate, windowsDate } from './windows-dates.js';

export interface JsonReadOptions extends CommonReadOptions {
  /**
   * Read a string such as `"\/Date(1700000000000)\/"`, which Windows PowerShell writes, as a date.
   * @defaultValue false
   */
  readonly windowsDates?: boolean | undefined;
}

/** Reads the JSON value between two offsets of `text`. Comments and white space alone give none. */
export function readJson(
  text: string,
  start: number,
  end: number,
  options: JsonReadOptions,
): Value | undefined {
  const maxDepth = depthLimit(options.maxDepth);
  const json = text.slice(start, end);
  const top: Value[] = [];
  const open: { offset: number; content: Value[] | MapBuilder }[] = [];
  /** Records repeat their keys, and one leaf serves each name. */
  const keys = new Map<string, Value>();

  function add(value: Value): void {
    const content = open.at(-1)?.content ?? top;
    (Array.isArray(content) ? content : content.values).push(value);
  }

  function begin(offset: number, content: Value[] | MapBuilder): void {
    if (open.push({ offset, content }) <= maxDepth) return;
    throw errorAt(text, start + offset, 'MAX_DEPTH', depthError(maxDepth));
  }

  function finish(offset: number): void {
    const { offset: opening, content } = open.pop() as (typeof open)[number];
    if (offset === json.length) {
      const bracket = json.charAt(opening);
      if (end === text.length)
        fail(opening, `This ${bracket} is never closed. The text may be cut short.`);
      fail(
        opening,
        suggestFormat(
          `This ${bracket} is not closed on its line. Only JSON spreads a value over lines.`,
          'json',
        ),
      );
    }
    // An array that grew by `push` keeps room for many more items, and its copy does not.
    add(
      Array.isArray(content)
        ? list(content.slice())
        : map(content.keys.slice(), content.values.slice()),
    );
  }

  function fail(offset: number, reason: string | Explanation): never {
    throw invalidInput(text, start + offset, reason);
  }

  visit(
    json,
    {
      onObjectBegin: (offset) => begin(offset, new MapBuilder(text)),
      onArrayBegin: (offset) => begin(offset, []),
      onObjectEnd: finish,
      onArrayEnd: finish,
      onObjectProperty(name, offset) {
        let key = keys.get(name);
        if (!key) keys.set(name, (key = stringLeaf(name)));
        (open.at(-1)?.content as MapBuilder).addKey(key, start + offset);
      },
      onLiteralValue(value: unknown, offset, length) {
        if (options.windowsDates && isWindowsDate(value))
          add(windowsDate(value) ?? fail(offset, 'This date is not in the years 1 to 9999.'));
        else if (typeof value !== 'number') add(shapeOf(value) as Value);
        else
          add(numberFromText(json.slice(offset, offset + length)) ?? fail(offset, INEXACT_NUMBER));
      },
      onError: (code, offset) => fail(offset, explainFault(code, json, offset)),
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top[0];
}
