import { PSDataError } from '@psdata/text';
import {
  checkOptions,
  choice,
  errorAt,
  explain,
  messageFields,
  withoutSecretAt,
} from '@psdata/text/internal';
import { bareStringDataFault } from './language/bare-string-data.js';
import { parseRoot } from './parser/parse-script.js';
import { Recoverer } from './recovery/recoverer.js';
import type { Fault } from './scanner/fault.js';
import { Scanner, type SyntaxOptions } from './scanner/scanner.js';
import type { Script } from './tree/nodes.js';
import type { SyntaxDiagnostic, SyntaxTree } from './tree/syntax-tree.js';
import { indexAt, TokenList, type Token } from './tree/tokens.js';

interface Attempt {
  readonly root: Script;
  readonly tokens: readonly Token[];
  readonly faults: readonly Fault[];
}

function attempt(text: string, options: SyntaxOptions, byIndentation: boolean): Attempt {
  const scanner = new Scanner(text, options);
  const list = (scanner.tokens = new TokenList(text));
  const recoverer = (scanner.recovery = new Recoverer(scanner, list, byIndentation));
  const root = parseRoot(scanner);
  list.endAt(text.length);
  return { root, tokens: list.tokens, faults: recoverer.faults };
}

/**
 * With one bracket missing or one too many, all later ones pair up wrongly. Indentation shows what
 * was meant, unless the text is badly indented, and then going by it brings more faults.
 */
function mendBrackets(text: string, options: SyntaxOptions, strict: Attempt): Attempt {
  const isOfBracket = ({ code, start }: Fault): boolean =>
    (code === 'UNCLOSED' ? /^[@$]?[({]/ : /^[)}]/).test(text.slice(start, start + 2));
  const [first] = strict.faults;
  if (!first || !strict.faults.some(isOfBracket)) return strict;
  const indented = attempt(text, options, true);
  const cost = ({ faults }: Attempt): number =>
    faults.filter((fault) => fault.code !== 'UNCLOSED' || !isOfBracket(fault)).length;
  if (cost(indented) > cost(strict)) return strict;
  // The first fault stays the one that the reader throws. It stands for the mistake that caused it.
  const same =
    indented.faults.find(({ start }) => start === first.start) ?? indented.faults.find(isOfBracket);
  const cause = same?.start === first.start ? undefined : same;
  const others = indented.faults.filter((fault) => fault !== same);
  return { ...indented, faults: [{ ...first, cause }, ...others] };
}

function diagnosticOf(text: string, tokens: readonly Token[], fault: Fault): SyntaxDiagnostic {
  const { code, reason, start } = fault;
  const token = tokens[indexAt(tokens, start)];
  const end = fault.end ?? (token && token.kind !== 'newline' ? token.end : start);
  const cause = fault.cause && { cause: diagnosticOf(text, tokens, fault.cause) };
  return { code, ...messageFields(withoutSecretAt(text, start, reason)), start, end, ...cause };
}

/**
 * The tokens and the tree of a text, with a diagnostic for each mistake. It throws only for a wrong
 * argument, never for bad text. Nothing is evaluated.
 */
export function parseSyntax(text: string, options: SyntaxOptions = {}): SyntaxTree {
  checkOptions(options);
  if (typeof text !== 'string') {
    const reason = 'The text to parse must be a string. Make one of bytes with decodeText.';
    throw new PSDataError('INVALID_OPTION', reason);
  }
  const version = choice('version', options.version ?? '7', ['7', '5.1']);
  const { root, tokens, faults } = mendBrackets(text, options, attempt(text, options, false));
  const stringData = faults.length > 0 && bareStringDataFault(text);
  const ordered = stringData
    ? [stringData]
    : [...faults.slice(0, 1), ...faults.slice(1).sort((a, b) => a.start - b.start)];
  const diagnostics = ordered.map((fault) => diagnosticOf(text, tokens, fault));
  return { text, version, root, tokens, diagnostics };
}

export function isSyntaxTree(input: unknown): input is SyntaxTree {
  const { text, root, tokens } = (input ?? {}) as Partial<SyntaxTree>;
  return typeof text === 'string' && root?.kind === 'script' && Array.isArray(tokens);
}

/** Throws the first diagnostic, if there is one. */
export function requireValid(tree: SyntaxTree): SyntaxTree {
  const [first] = tree.diagnostics;
  if (!first) return tree;
  const { start, code, message, problem = message, hints = [] } = first;
  throw errorAt(tree.text, start, code, explain(problem, ...hints));
}
