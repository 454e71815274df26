// `#Requires -Modules` and `using module`. PowerShell parses both as it does a command, and so do we.
import { parseSyntax, visit, type Command, type ScriptToken, type Statement } from '@psdata/syntax';
import { errorAt, PSDataError, type Range } from '@psdata/text';
import { powerShellSource } from '../dependencies/data-source.js';
import type { Mention } from '../dependencies/dependency.js';
import { namedModule, specifiedModule } from '../dependencies/specifications.js';

const CONSTANT_KINDS = ['literal', 'table', 'entry', 'commas', 'parentheses'];

/** A command in a script. The offsets of its nodes count from `start`. */
interface Directive {
  readonly text: string;
  readonly start: number;
  readonly command: Command;
}

function refusal(
  { text, start }: Omit<Directive, 'command'>,
  offset: number,
  reason: string,
): PSDataError {
  return errorAt(text, start + offset, 'INVALID_DEPENDENCY', reason);
}

function parseDirective(text: string, { start, end }: Range): Directive | undefined {
  const { root, diagnostics } = parseSyntax(text.slice(start, end));
  const [fault] = diagnostics;
  if (fault) throw refusal({ text, start }, fault.start, fault.message);
  const [first] = root.statements;
  const command = first?.kind === 'pipeline' ? first.input : first;
  return command?.kind === 'command' ? { text, start, command } : undefined;
}

function requireConstant(directive: Directive, argument: Statement): void {
  visit(argument, ({ kind, start }) => {
    if (CONSTANT_KINDS.includes(kind)) return;
    const reason =
      'PowerShell takes only constants here: names, and tables with values in quotes, with commas between them.';
    throw refusal(directive, start, reason);
  });
}

function modulesIn(directive: Directive, node: Statement): Mention[] {
  if (node.kind === 'commas') return node.items.flatMap((item) => modulesIn(directive, item));
  if (node.kind === 'parentheses') return modulesIn(directive, node.statement);
  const { text, start } = directive;
  const range = { start: start + node.start, end: start + node.end };
  if (node.kind === 'literal' && node.value !== '') {
    const isBare = !/^(['"]).*\1$/s.test(text.slice(range.start, range.end));
    return [namedModule(text, String(node.value), range, isBare)];
  }
  try {
    const source = powerShellSource(text, {}, range);
    return [specifiedModule(source, source.root)];
  } catch (error) {
    // The reader counts from the start of the table.
    const isReaders = error instanceof PSDataError && error.code !== 'INVALID_DEPENDENCY';
    throw isReaders ? refusal(directive, node.start + (error.offset ?? 0), error.reason) : error;
  }
}

function argumentMentions(directive: Directive, argument: Statement): Mention[] {
  requireConstant(directive, argument);
  return modulesIn(directive, argument);
}

/** The modules that a comment requires. Wherever it stands, it counts for the whole script. */
export function requiredModules(text: string, { start, end }: Range): Mention[] {
  if (!/^#requires\s/i.test(text.slice(start, end))) return [];
  const directive = parseDirective(text, { start: start + 1, end });
  if (!directive) return [];
  const { elements } = directive.command;
  return elements.flatMap((element, index) => {
    if (element.kind !== 'parameter') {
      const before = elements[index - 1];
      if (before?.kind === 'parameter' && !before.argument) return [];
      const reason =
        'This belongs to no parameter of #Requires. Write -Modules A, B, or put a space after the # of a plain comment.';
      throw refusal(directive, element.start, reason);
    }
    if (!'modules'.startsWith(element.name.toLowerCase())) return [];
    const argument = element.argument ?? elements[index + 1];
    if (argument && argument.kind !== 'parameter') return argumentMentions(directive, argument);
    throw refusal(directive, element.start, '-Modules needs the name of a module.');
  });
}

/** The statements outside all brackets, without their comments. */
function statementsOf(text: string, tokens: readonly ScriptToken[]): ScriptToken[][] {
  const statements: ScriptToken[][] = [[]];
  for (const token of tokens) {
    if (token.depth > 0 || token.kind === 'comment') continue;
    if (token.kind === 'newline' || text[token.start] === ';') statements.push([]);
    else statements.at(-1)?.push(token);
  }
  return statements;
}

export function usedModules(text: string, tokens: readonly ScriptToken[]): Mention[] {
  return statementsOf(text, tokens).flatMap((statement) => {
    const head = statement.slice(0, 2).map(({ start, end }) => text.slice(start, end));
    const [keyword, last] = [statement[1], statement.at(-1)];
    if (!keyword || !last || !/^using module$/i.test(head.join(' '))) return [];
    const directive = parseDirective(text, { start: keyword.start, end: last.end });
    const [argument, extra] = directive?.command.elements ?? [];
    if (directive && !extra && (argument?.kind === 'literal' || argument?.kind === 'table'))
      return argumentMentions(directive, argument);
    throw refusal(
      { text, start: keyword.start },
      0,
      'using module takes one name, path or table, with no variables in it.',
    );
  });
}
