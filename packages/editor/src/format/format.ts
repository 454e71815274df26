import type { SyntaxOptions, SyntaxTree } from '@psdata/syntax';
import {
  bareStringDataFault,
  isSigned,
  isSyntaxTree,
  parseScript,
  parseTokenized,
  requireValid,
  type TokenizedText,
} from '@psdata/syntax/internal';
import { applyEdits, errorAt, PSDataError, type TextEdit } from '@psdata/text';
import { checkOptions } from '@psdata/text/internal';
import { indentUnit } from './indent-unit.js';
import { writeNode } from './nodes.js';
import { formatSettings, type FormatOptions, type FormatSettings } from './options.js';
import { Printer } from './printer.js';

function print(tree: TokenizedText, settings: FormatSettings): TextEdit[] {
  const { paramBlock, statements } = tree.root;
  const indent = settings.indent === 'keep' ? indentUnit(tree) : settings.indent;
  const printer = new Printer(tree, { ...settings, indent });
  printer.begin();
  if (paramBlock) printer.copyTo(paramBlock.end);
  statements.forEach((statement, index) => {
    if (index || paramBlock) printer.breakLine(0);
    writeNode(printer, statement);
  });
  printer.end();
  return printer.finish();
}

/**
 * Whether PowerShell takes a comment for the start of a signature depends on the line end after it,
 * so a new line end can break a file. Such a result must not be returned.
 */
function verify(formatted: string, options: SyntaxOptions): void {
  try {
    parseScript(formatted, options);
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    const reason = `The formatted text would not be valid at its line ${error.line ?? 1}. ${error.reason}`;
    throw new PSDataError(error.code, reason, { cause: error });
  }
}

interface Printed extends Pick<TokenizedText, 'text' | 'version'> {
  readonly edits: TextEdit[];
  readonly wasSigned: boolean;
}

/** The tree does not outlive this call, so it is not in memory beside the one that verifies the result. */
function printInput(input: string | SyntaxTree, settings: FormatSettings): Printed {
  const { maxDepth } = settings;
  const tree = requireValid(
    typeof input === 'string' ? parseTokenized(input, { maxDepth }) : input,
  );
  const { text, version } = tree;
  // Bare `key = value` lines parse as commands, and their spaces would be changed as if they were.
  const bare = bareStringDataFault(text);
  if (bare) throw errorAt(text, bare.start, bare.code, bare.reason);
  return { text, version, edits: print(tree, settings), wasSigned: isSigned(tree) };
}

function formatTree(
  input: string | SyntaxTree,
  options: FormatOptions,
): { text: string; edits: TextEdit[] } {
  checkOptions(options);
  if (typeof input !== 'string' && !isSyntaxTree(input)) {
    const reason = 'The text to format must be a string, or the result of parseSyntax.';
    throw new PSDataError('INVALID_OPTION', reason);
  }
  const settings = formatSettings(options);
  const { text: before, version, edits, wasSigned } = printInput(input, settings);
  const text = applyEdits(before, edits);
  // Padding may put back just the spaces that were taken out.
  if (text === before) return { text, edits: [] };

  verify(text, { version, maxDepth: settings.maxDepth });
  if (wasSigned) {
    options.onWarning?.({
      code: 'SIGNATURE_BROKEN',
      message: 'The file is signed, and formatting breaks its signature. Sign it again.',
    });
  }
  return { text, edits };
}

/**
 * Normalises indentation and spacing. Comments, strings, numbers and script blocks stay as they are
 * written. Nothing is evaluated, so only a syntax error or bare string data throws.
 */
export function format(input: string | SyntaxTree, options: FormatOptions = {}): string {
  return formatTree(input, options).text;
}

/** As `format`, but gives the edits that make the text so, in its order. */
export function formatEdits(input: string | SyntaxTree, options: FormatOptions = {}): TextEdit[] {
  return formatTree(input, options).edits;
}
