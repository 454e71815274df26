// A new value's text. Each spelling is read back, and the first that gives the value is taken.
import { childrenOf, LANGUAGE_MODES, nodeOf, type Value } from '@psdata/model/internal';
import type { ParseNodeOptions } from '@psdata/reader';
import { evaluateStatement } from '@psdata/reader/internal';
import { STRING } from '@psdata/rules/internal';
import type { Statement } from '@psdata/syntax';
import { parseScript } from '@psdata/syntax/internal';
import { PSDataError } from '@psdata/text';
import { depthLimit, unlessRefused } from '@psdata/text/internal';
import type { StringifyOptions } from '@psdata/writer';
import { stringifyIndented } from '@psdata/writer/internal';
import type { EditContext } from '../edits/context.js';
import { newlineIn } from '../layout/lines.js';
import type { Container } from '../outline/members.js';
import { unwrap } from '../outline/wrappers.js';
import { samePlainValue, sameValue } from '../same-value.js';
import { afterDialect, inOldConverter, isRefusedByModule, needsDialect } from './converters.js';
import { originalSpellings } from './original.js';
import { canEncode, fitToEncoding, quoteLike } from './strings.js';

/** A statement, with the text that its offsets are in. */
export interface Snippet {
  readonly text: string;
  readonly statement: Statement;
}

/** A text, with the value that it is read back as. */
export interface Rendered {
  readonly text: string;
  readonly value: Value;
}

/** Where a value is to be written. */
export interface Target {
  /** The list or table that the value goes into. */
  readonly container: Container | undefined;
  readonly indent: string;
  readonly newline: string;
  /** Whether the value may take several lines. */
  readonly expand: boolean;
  /** The value that it replaces, whose casts it keeps where they fit. */
  readonly old?: Snippet | undefined;
  /** The value before it, whose look it takes if it replaces none. */
  readonly neighbour?: Snippet | undefined;
}

/** A list or table that replaces a one-line one stays on one line up to this length. */
const LONGEST_LINE = 120;

const CAST_WARNING =
  'A value was written with a cast or in braces to keep its type. Import-PowerShellDataFile and the module loader refuse most such values; for them, give it as a string, a number or an array.';

const METADATA_REFUSAL =
  'Only the Metadata module loads this file, and it has no form for a type in this value. Give that part as a string, a number, an array or a plain table.';

function write(
  context: EditContext,
  value: Value,
  target: Target,
  options: StringifyOptions,
): string {
  const depth = target.container?.depth ?? 0;
  return stringifyIndented(nodeOf(value), target.indent, {
    indent: context.style.unit,
    newline: target.newline as StringifyOptions['newline'],
    expandDepth: target.expand ? Infinity : 0,
    maxDepth: Math.max(0, depthLimit(context.options.maxDepth) - depth),
    ...options,
  });
}

/** The value in the quotes, or the one-line layout, of the old one or the neighbour. */
function lookAlike(
  context: EditContext,
  value: Value,
  target: Target,
  options: StringifyOptions,
): string | undefined {
  const model = target.old ?? target.neighbour;
  if (!model) return undefined;
  const { core } = unwrap(model.statement);
  const text = model.text.slice(core.start, core.end);
  if (value.kind === 'leaf') {
    const isString = core.kind === 'literal' || core.kind === 'expandable';
    const isForLongText = !target.old && text.startsWith('@');
    return value.type === STRING && isString && !isForLongText
      ? quoteLike(text, String(value.value), target.newline)
      : undefined;
  }
  const kinds = value.kind === 'map' ? ['table'] : ['array', 'commas'];
  if (!kinds.includes(core.kind) || newlineIn(text) || /^@.\s*.$/.test(text)) return undefined;
  const line = write(context, value, target, { ...options, expandDepth: 0 });
  if (line.length > Math.max(LONGEST_LINE, text.length)) return undefined;
  const staysBare = target.old?.statement.kind === 'commas' && childrenOf(value).length > 1;
  return staysBare && line.startsWith('@(') ? line.slice(2, -1) : line;
}

/** The casts that the old value starts with. */
function oldCasts({ old }: Target): string {
  const statement = old?.statement;
  if (!old || statement?.kind !== 'prefixed' || unwrap(statement).core === statement) return '';
  return old.text.slice(statement.start, statement.operand.start);
}

/** The value of a text that is one statement, or the reason why it has none. */
export function readBack(
  text: string,
  options: ParseNodeOptions,
  unresolved: 'error' | 'keep' = 'error',
): Rendered | PSDataError {
  try {
    const [statement, more] = parseScript(text, options).root.statements;
    if (!statement || more || statement.end - statement.start !== text.length) {
      return new PSDataError('INVALID_EDIT', 'Its text is not one value.');
    }
    return { text, value: evaluateStatement(text, statement, { ...options, unresolved }) };
  } catch (error) {
    if (error instanceof PSDataError) return error;
    throw error;
  }
}

export function render(context: EditContext, value: Value, target: Target): Rendered {
  const { old, container } = target;
  const options = container?.inDataSection
    ? { ...context.options, languageMode: 'restricted' as const }
    : context.options;
  const isMetadata = !container?.inDataSection && needsDialect(context.tree.root, old?.statement);
  const wanted = isMetadata ? afterDialect(value) : value;
  const original = context.originalOf?.(value);
  let reason = 'It would be read back as another value or type.';
  const attempt = (spelling: string | undefined, same: typeof sameValue): Rendered | undefined => {
    if (spelling === undefined) return undefined;
    const text = fitToEncoding(spelling, context.encoding);
    const result = readBack(text, options, original ? 'keep' : 'error');
    if (result instanceof PSDataError) reason = result.problem;
    else if (!canEncode(text, context.encoding))
      reason = `The file is in ${context.encoding}, which lacks one of its characters. Convert the file to UTF-8.`;
    else if (same(wanted, result.value)) return result;
    return undefined;
  };

  for (const spelling of original ? originalSpellings(original, target, context.style) : []) {
    if (isMetadata && isRefusedByModule(spelling)) continue;
    const copied = attempt(spelling, sameValue);
    if (copied) return copied;
  }

  const writing: StringifyOptions = isMetadata ? { dialect: 'metadata' } : {};
  const alike = lookAlike(context, value, target, writing);
  const plain = write(context, value, target, writing);
  const casts = oldCasts(target);
  const underCasts = context.isTyped ? sameValue : samePlainValue;
  const converted =
    old && !context.isTyped
      ? inOldConverter(old, value, (part) =>
          part === value ? (alike ?? plain) : write(context, part, target, writing),
        )
      : undefined;
  // A command that had no parentheses gets none.
  const isBare = old?.statement.kind === 'command' && plain.startsWith('(');
  const found =
    attempt(casts ? casts + (alike ?? plain) : undefined, underCasts) ??
    // A converter reads any spelling of its type, as '2030-01-31' for a date.
    attempt(converted, value.kind === 'leaf' ? () => true : samePlainValue) ??
    attempt(alike, sameValue) ??
    attempt(isBare ? plain.slice(1, -1) : plain, sameValue);
  if (found) return found;

  if (isMetadata) {
    // The module takes the few casts of the restricted language, such as [byte].
    const cast = unlessRefused(() =>
      write(context, value, target, { languageMode: 'constrained' }),
    );
    const typed = cast && !isRefusedByModule(cast) && attempt(cast, sameValue);
    if (typed) return typed;
    throw new PSDataError('INVALID_EDIT', METADATA_REFUSAL);
  }
  for (const languageMode of LANGUAGE_MODES.slice(1)) {
    const typed = attempt(write(context, value, target, { languageMode }), sameValue);
    if (!typed) continue;
    context.warnings.push({ code: 'LANGUAGE_MODE', message: CAST_WARNING });
    return typed;
  }
  throw new PSDataError('INVALID_EDIT', `The value cannot be written exactly here. ${reason}`);
}
