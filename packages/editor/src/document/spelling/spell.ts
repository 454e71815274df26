// A new value's text. Each spelling is read back, and the first that gives the value is taken.
import { childrenOf, LANGUAGE_MODES, nodeOf, STRING, type Value } from '@psdata/model/internal';
import type { ParseNodeOptions } from '@psdata/reader';
import { evaluateStatement, parseScript } from '@psdata/reader/internal';
import { PSDataError } from '@psdata/text';
import { depthLimit } from '@psdata/text/internal';
import type { StringifyOptions } from '@psdata/writer';
import { stringifyIndented } from '@psdata/writer/internal';
import type { Edit } from '../edits/edit.js';
import { newlineIn } from '../layout/gaps.js';
import { lineage, type Place, type Source, type Written } from '../places/place.js';
import { unwrap } from '../places/wrappers.js';
import { samePlainValue, sameValue } from '../same-value.js';
import { canEncode, fitToEncoding, quoteLike } from './strings.js';

export interface Spot {
  /** The list or table that the value goes into. */
  readonly owner: Place | undefined;
  readonly indent: string;
  readonly newline: string;
  /** Whether the value may take several lines. */
  readonly expand: boolean;
  /** The value that it replaces, whose casts it keeps where they fit. */
  readonly old?: Source | undefined;
  /** The value before it, whose look it takes if it replaces none. */
  readonly neighbour?: Source | undefined;
}

/** A list or table that replaces a one-line one stays on one line up to this length. */
const LONGEST_LINE = 120;

const CAST_WARNING =
  'A value was written with a cast or in braces to keep its type. Import-PowerShellDataFile and the module loader refuse most such values; for them, give it as a string, a number or an array.';

function write(edit: Edit, value: Value, spot: Spot, options: StringifyOptions): string {
  const depth = lineage(spot.owner).filter(({ spreads }) => !spreads).length;
  return stringifyIndented(nodeOf(value), spot.indent, {
    indent: edit.style.unit,
    newline: spot.newline as StringifyOptions['newline'],
    expandDepth: spot.expand ? Infinity : 0,
    maxDepth: Math.max(0, depthLimit(edit.options.maxDepth) - depth),
    ...options,
  });
}

/** The value in the quotes, or the one-line layout, of the old one or the neighbour. */
function lookAlike(edit: Edit, value: Value, spot: Spot): string | undefined {
  const model = spot.old ?? spot.neighbour;
  if (!model) return undefined;
  const { core } = unwrap(model.statement);
  const text = model.script.text.slice(core.start, core.end);
  if (value.kind === 'leaf') {
    const isString = core.kind === 'leaf' || core.kind === 'expandable';
    const isForLongText = !spot.old && text.startsWith('@');
    return value.type === STRING && isString && !isForLongText
      ? quoteLike(text, String(value.value), spot.newline)
      : undefined;
  }
  const kinds = value.kind === 'map' ? ['table'] : ['array', 'commas'];
  if (!kinds.includes(core.kind) || newlineIn(text) || /^@.\s*.$/.test(text)) return undefined;
  const line = write(edit, value, spot, { expandDepth: 0 });
  if (line.length > Math.max(LONGEST_LINE, text.length)) return undefined;
  const staysBare = spot.old?.statement.kind === 'commas' && childrenOf(value).length > 1;
  return staysBare && line.startsWith('@(') ? line.slice(2, -1) : line;
}

/** The casts that the old value starts with. */
function oldCasts({ old }: Spot): string {
  const statement = old?.statement;
  if (!old || statement?.kind !== 'prefixed' || unwrap(statement).core === statement) return '';
  return old.script.text.slice(statement.start, statement.operand.start);
}

/** The value of a text that is one statement, or the reason why it has none. */
export function readBack(text: string, options: ParseNodeOptions): Written | PSDataError {
  try {
    const script = parseScript(text, options);
    const [statement, more] = script.statements;
    if (!statement || more || statement.end - statement.start !== text.length) {
      return new PSDataError('INVALID_EDIT', 'Its text is not one value.');
    }
    const value = evaluateStatement(script, statement, { ...options, unresolved: 'error' });
    return { source: { script, statement, options }, value };
  } catch (error) {
    if (error instanceof PSDataError) return error;
    throw error;
  }
}

export function spell(edit: Edit, value: Value, spot: Spot): Written {
  const inDataSection = lineage(spot.owner).some(({ body }) => body?.inDataSection);
  const options = inDataSection
    ? { ...edit.options, languageMode: 'restricted' as const }
    : edit.options;
  let reason = 'It would be read back as another value or type.';
  const attempt = (spelling: string | undefined, same: typeof sameValue): Written | undefined => {
    if (spelling === undefined) return undefined;
    const text = fitToEncoding(spelling, edit.encoding);
    const result = readBack(text, options);
    if (result instanceof PSDataError) reason = result.reason;
    else if (!canEncode(text, edit.encoding))
      reason = `The file is in ${edit.encoding}, which lacks one of its characters. Convert the file to UTF-8.`;
    else if (same(value, result.value)) return result;
    return undefined;
  };

  const alike = lookAlike(edit, value, spot);
  const plain = write(edit, value, spot, {});
  const casts = oldCasts(spot);
  const underCasts = edit.isTyped ? sameValue : samePlainValue;
  const found =
    attempt(casts ? casts + (alike ?? plain) : undefined, underCasts) ??
    attempt(alike, sameValue) ??
    attempt(plain, sameValue);
  if (found) return found;

  for (const languageMode of LANGUAGE_MODES.slice(1)) {
    const typed = attempt(write(edit, value, spot, { languageMode }), sameValue);
    if (!typed) continue;
    edit.warnings.push({ code: 'LANGUAGE_MODE', message: CAST_WARNING });
    return typed;
  }
  throw new PSDataError('INVALID_EDIT', `The value cannot be written exactly here. ${reason}`);
}
