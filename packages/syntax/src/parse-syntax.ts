import { errorAt, PSDataError } from '@psdata/text';
import {
  checkOptions,
  choice,
  explain,
  messageFields,
  withoutSecretAt,
} from '@psdata/text/internal';
import { bareStringDataFault } from './language/bare-string-data.js';
import { parseRoot } from './parser/parse-script.js';
import { Recoverer, type ByLayout } from './recovery/recoverer.js';
import type { Fault } from './scanner/fault.js';
import { Scanner, type SyntaxOptions } from './scanner/scanner.js';
import type { Script } from './tree/nodes.js';
import type { SyntaxDiagnostic, SyntaxTree, TokenizedText } from './tree/syntax-tree.js';
import { indexAt, TokenList } from './tree/tokens.js';

interface Attempt {
  readonly root: Script;
  readonly tokens: TokenList;
  readonly faults: readonly Fault[];
}

function attempt(text: string, options: SyntaxOptions, byLayout: ByLayout): Attempt {
  const scanner = new Scanner(text, options);
  const list = (scanner.tokens = new TokenList(text));
  const recoverer = (scanner.recovery = new Recoverer(scanner, list, byLayout));
  const root = parseRoot(scanner);
  list.endAt(text.length);
  return { root, tokens: list, faults: recoverer.faults };
}

/**
 * With a bracket or a quote missing or one too many, all later ones pair up wrongly. If the faults
 * point to that, a second attempt pairs them by the layout of the lines.
 */
function parseTolerantly(text: string, options: SyntaxOptions): Attempt {
  const isUnclosed =
    (opener: RegExp) =>
    ({ code, start }: Fault): boolean =>
      code === 'UNCLOSED' && opener.test(text.slice(start, start + 2));
  const isStray = ({ start }: Fault): boolean => /[)}\]]/.test(text.charAt(start));
  const [isOpenBracket, isOpenQuote] = [isUnclosed(/^[@$]?[({]/), isUnclosed(/^['"\u2018-\u201e]/)];

  const plain = attempt(text, options, { brackets: false, quotes: false });
  const [first] = plain.faults;
  const brackets = plain.faults.some((fault) => isOpenBracket(fault) || isStray(fault));
  const quotes = plain.faults.some(isOpenQuote);
  if (!first || !(brackets || quotes)) return plain;

  const byLayout = attempt(text, options, { brackets, quotes });
  // Bad indentation closes brackets too early, and then their real closers are left over.
  const strays = ({ faults }: Attempt): number =>
    faults.filter((fault) => isStray(fault.cause ?? fault)).length;
  if (strays(byLayout) > strays(plain)) return plain;

  // The first fault stays the one that the reader throws. It stands for the mistake that caused it.
  const same =
    byLayout.faults.find(({ start, code }) => start === first.start && code === first.code) ??
    byLayout.faults.find((fault) => isOpenBracket(fault) || isOpenQuote(fault) || isStray(fault));
  const cause = same?.start === first.start ? same.cause : same;
  const others = byLayout.faults.filter((fault) => fault !== same);
  return { ...byLayout, faults: [{ ...first, cause }, ...others] };
}

function diagnosticOf(text: string, tokens: TokenList, fault: Fault): SyntaxDiagnostic {
  const { code, reason, start } = fault;
  const token = tokens.at(indexAt(tokens, start));
  const end = fault.end ?? (token && token.kind !== 'newline' ? token.end : start);
  const cause = fault.cause && { cause: diagnosticOf(text, tokens, fault.cause) };
  return { code, ...messageFields(withoutSecretAt(text, start, reason)), start, end, ...cause };
}

/** As `parseSyntax`, with the tokens left in the compact list that collected them. */
export function parseTokenized(text: string, options: SyntaxOptions = {}): TokenizedText {
  checkOptions(options);
  if (typeof text !== 'string') {
    const reason = 'The text to parse must be a string. Make one of bytes with decodeText.';
    throw new PSDataError('INVALID_OPTION', reason);
  }
  const version = choice('version', options.version ?? '7', ['7', '5.1']);
  const { root, tokens, faults } = parseTolerantly(text, options);
  const stringData = faults.length > 0 && bareStringDataFault(text);
  const ordered = stringData
    ? [stringData]
    : [...faults.slice(0, 1), ...faults.slice(1).sort((a, b) => a.start - b.start)];
  const diagnostics = ordered.map((fault) => diagnosticOf(text, tokens, fault));
  return { text, version, root, tokens, diagnostics };
}

/**
 * The tokens and the tree of a text, with a diagnostic for each mistake. It throws only for a wrong
 * argument, never for bad text. Nothing is evaluated.
 */
export function parseSyntax(text: string, options: SyntaxOptions = {}): SyntaxTree {
  const tree = parseTokenized(text, options);
  return { ...tree, tokens: tree.tokens.slice() };
}

export function isSyntaxTree(input: unknown): input is SyntaxTree {
  const { text, root, tokens } = (input ?? {}) as Partial<SyntaxTree>;
  return typeof text === 'string' && root?.kind === 'script' && Array.isArray(tokens);
}

/** Throws the first diagnostic, if there is one. */
export function requireValid<Tree extends TokenizedText>(tree: Tree): Tree {
  const [first] = tree.diagnostics;
  if (!first) return tree;
  const { start, code, message, problem = message, hints = [] } = first;
  throw errorAt(tree.text, start, code, explain(problem, ...hints));
}
