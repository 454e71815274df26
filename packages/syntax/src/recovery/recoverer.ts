// Goes on after a fault, so that each mistake is reported once and costs only its own entry.
import type { Range } from '@psdata/text';
import { unclosedBracket } from '../parser/faults.js';
import type { Checkpoint, Recovery } from '../parser/recovery.js';
import { startsEntry } from '../parser/tables.js';
import { END } from '../scanner/codes.js';
import { ParseError, type Fault } from '../scanner/fault.js';
import type { Scanner } from '../scanner/scanner.js';
import type { Statement } from '../tree/nodes.js';
import { indexAt, isTrivia, type Token, type TokenKind, type TokenList } from '../tree/tokens.js';
import { closerOf, closesOpen } from './brackets.js';
import { isGlued, runsOn } from './broken-strings.js';
import { Indentation } from './indentation.js';
import { Skipper } from './skipper.js';

/** To find that something is never closed may take all the rest of the text, each time anew. */
const MOST_UNCLOSED = 200;
/** A script block counts as this many, since code is slow to scan. */
const BLOCK_WEIGHT = 25;
const QUOTE = /['"\u2018-\u201e]/;

/** What is paired up by the layout of the lines, and not as PowerShell pairs it. */
export interface ByLayout {
  readonly brackets: boolean;
  readonly quotes: boolean;
}

function loneQuote(start: number): Fault {
  return {
    code: 'UNCLOSED',
    reason: 'This quote seems to lack its partner on the same line.',
    start,
  };
}

function strayCloser({ text, at }: Scanner): Fault {
  return {
    code: 'UNEXPECTED_TOKEN',
    reason: `This ${text.charAt(at)} closes nothing. Remove it.`,
    start: at,
  };
}

/** What is wrong with the closer of brackets that have ended. */
type Ending = 'missing' | 'mistyped';

export class Recoverer implements Recovery {
  readonly faults: Fault[] = [];
  readonly #scanner: Scanner;
  readonly #list: TokenList;
  readonly #skipper: Skipper;
  readonly #indentation: Indentation | undefined;
  readonly #quotesByLayout: boolean;
  readonly #reported = new Set<number>();
  /** The finished tables and lists that are in no other finished one. */
  readonly #collections: Statement[] = [];
  /** Where the parser stood at the last fault, until a member begins. Another one there only follows from that. */
  #stoppedAt = -1;
  #wrongCloserAt = -1;
  #unclosedCount = 0;
  #ending: Ending | undefined;

  constructor(scanner: Scanner, list: TokenList, byLayout: ByLayout) {
    this.#scanner = scanner;
    this.#list = list;
    this.#indentation = byLayout.brackets ? new Indentation(scanner) : undefined;
    this.#quotesByLayout = byLayout.quotes;
    this.#skipper = new Skipper(scanner, this.#indentation);
  }

  report(fault: Fault): void {
    if (this.#reported.has(fault.start)) return;
    this.#reported.add(fault.start);
    this.faults.push(fault);
    if (fault.code === 'UNCLOSED' && this.#scanner.text.startsWith('<#', fault.start))
      this.#stoppedAt = this.#scanner.text.length;
  }

  atMember(closer: number, first: Range | undefined): boolean {
    const scanner = this.#scanner;
    const bracket = scanner.opened.at(-1);
    // A fault inside a string's `$( )` is one of the whole string.
    if (bracket === undefined || scanner.embedding > 0) return scanner.peek() !== closer;
    this.#indentation?.noteFirst(bracket, first);
    this.#ending = this.#skipper.closedInString.has(bracket)
      ? 'missing'
      : this.#findEnding(closer, first);
    return !this.#ending && scanner.peek() !== closer;
  }

  /** Moves past stray closers, and reports it if the brackets end here without their own. */
  #findEnding(closer: number, first: Range | undefined): Ending | undefined {
    const scanner = this.#scanner;
    let role = this.#roleOfCloser(closer, first);
    for (; role === 'stray'; role = this.#roleOfCloser(closer, first)) {
      // The parser's own fault for a closer of the wrong kind is that the open bracket has none.
      const isFirst = this.faults.length === 0 && scanner.peek() !== closer;
      const stray = strayCloser(scanner);
      this.report(isFirst ? { ...unclosedBracket(scanner).fault, cause: stray } : stray);
      scanner.take('unknown');
      this.#skipper.skip([]);
      scanner.skipSeparators();
    }
    if (!role && !this.#indentation?.isOutside(closer, first)) return undefined;
    this.#stop(unclosedBracket(scanner).fault);
    if (role !== 'mistyped') return 'missing';
    scanner.take('close');
    return role;
  }

  /** Undefined if a member or the right closer comes next. */
  #roleOfCloser(closer: number, first: Range | undefined): Ending | 'stray' | undefined {
    const scanner = this.#scanner;
    if (scanner.peek() === END) return 'missing';
    if (scanner.peek() === closer) return this.#indentation?.isStray(first) ? 'stray' : undefined;
    // To PowerShell, `]` starts a word anywhere but after a value.
    const closers = this.#indentation ? /[)}]|\](?!\S)/y : /[)}]/y;
    if (scanner.at !== this.#wrongCloserAt && !scanner.match(closers)) return undefined;
    return (
      this.#indentation?.roleOfWrongCloser(closer, first) ??
      (closesOpen(scanner) ? 'missing' : 'stray')
    );
  }

  unclosedEnd(last: Range | undefined): number | undefined {
    const [scanner, ending] = [this.#scanner, this.#ending];
    if (!ending) return undefined;
    this.#ending = undefined;
    const start = scanner.opened.pop() ?? 0;
    // Going back leaves the line end to the outer brackets. At the end, typing goes on inside.
    if (ending === 'missing' && scanner.peek() !== END)
      scanner.at = last?.end ?? this.#tokenAt(start).end;
    return scanner.at;
  }

  checkToken(kind: TokenKind, start: number): void {
    const scanner = this.#scanner;
    const { text, at: end } = scanner;
    if (kind === 'scriptblock' && this.#indentation?.endsFurtherLeft({ start, end }))
      throw scanner.error('UNCLOSED', 'This { is never closed. Add } where it ends.', start);
    if (this.#quotesByLayout && runsOn(text, { kind, start, end }))
      throw new ParseError(loneQuote(start + text.slice(start, end).search(QUOTE)));
  }

  keep(collection: Statement): void {
    const kept = this.#collections;
    while ((kept.at(-1)?.start ?? -1) >= collection.start) kept.pop();
    if (this.#scanner.embedding === 0) kept.push(collection);
  }

  begin(): Checkpoint {
    this.#stoppedAt = -1;
    const { at: start, opened, openOperators, entries, statements, embedding } = this.#scanner;
    return {
      start,
      opened: opened.length,
      openOperators,
      entries: entries.size,
      statements: statements.size,
      embedding,
    };
  }

  skip(error: unknown, checkpoint: Checkpoint, from: number, value?: Statement): Statement {
    if (!(error instanceof ParseError) || checkpoint.embedding > 0) throw error;
    const scanner = this.#scanner;
    const { text, at: stoppedAt } = scanner;
    const resume = this.#resumeOffset(checkpoint.start);
    const pending = scanner.opened.splice(checkpoint.opened).filter((start) => start < resume);
    scanner.openOperators = checkpoint.openOperators;
    scanner.entries.size = checkpoint.entries;
    scanner.statements.size = checkpoint.statements;
    scanner.embedding = 0;
    const isWhole = value !== undefined && value.end <= resume;
    // The value is sound, and what follows it is for its brackets to judge.
    if (isWhole && error.fault.start === scanner.opened.at(-1)) {
      this.#wrongCloserAt = scanner.at;
      return value;
    }
    const index = this.faults.length;
    this.#stop(error.fault);
    if (isWhole && startsEntry(scanner) && /\s/.test(text.charAt(stoppedAt - 1))) return value;

    scanner.at = resume;
    if (!this.#skipToEnd(error.fault)) {
      this.#skipper.skip(
        pending.flatMap((start) => closerOf(text, start) ?? []),
        error.fault.start,
      );
      if (scanner.at === checkpoint.start) scanner.take('unknown');
    }
    if (scanner.at === text.length && this.#list.tokens.at(-1)?.kind === 'string')
      this.#stoppedAt = text.length;
    this.#moveIntoMember(index, resume);
    return this.#invalid(Math.min(from, resume), isWhole ? value : undefined);
  }

  /** A quote without a partner makes the parser fail lines later, in text that is sound. */
  #moveIntoMember(index: number, from: number): void {
    const { text, at: end } = this.#scanner;
    const fault = this.faults[index];
    const quote = text.slice(from, end).search(QUOTE);
    if (!fault || fault.start <= end || quote < 0 || !/[\r\n]/.test(text.slice(end, fault.start)))
      return;
    const cause = loneQuote(from + quote);
    this.#reported.delete(fault.start);
    this.faults[index] = index === 0 ? { ...fault, cause } : cause;
  }

  #stop(fault: Fault): void {
    if (this.#scanner.at !== this.#stoppedAt) this.report(fault);
    this.#stoppedAt = this.#scanner.at;
  }

  #tokenAt(offset: number): Token {
    const { tokens } = this.#list;
    return tokens[indexAt(tokens, offset)] as Token;
  }

  /** The end of the member's tokens that can be trusted. */
  #resumeOffset(memberStart: number): number {
    const { tokens } = this.#list;
    const { text } = this.#scanner;
    let end = Math.max(memberStart, this.#collections.at(-1)?.end ?? 0);
    for (const token of tokens.slice(indexAt(tokens, end))) {
      if (runsOn(text, token) || isGlued(text, token)) return token.start;
      if (!isTrivia(token)) end = token.end;
    }
    return end;
  }

  /** Gives up on the rest of the text, if the fault calls for that. */
  #skipToEnd({ code, start, end }: Fault): boolean {
    const scanner = this.#scanner;
    const { length } = scanner.text;
    const isBlock =
      code === 'INVALID_SCRIPT_BLOCK' || (code === 'UNCLOSED' && scanner.text[start] === '{');
    this.#unclosedCount += isBlock ? BLOCK_WEIGHT : Number(code === 'UNCLOSED');
    if (this.#unclosedCount > MOST_UNCLOSED) {
      const reason = 'Too much is left unclosed to read on from here. Mend the faults above first.';
      this.faults.push({ code: 'MAX_SIZE', reason, start: scanner.at, end: length });
    } else if (code !== 'MAX_DEPTH' && end !== length) return false;
    this.#stoppedAt = scanner.take('unknown', length - scanner.at);
    return true;
  }

  /** The skipped text, from its first token after `from`. */
  #invalid(from: number, value: Statement | undefined): Statement {
    const { at: end } = this.#scanner;
    const { tokens } = this.#list;
    let first = indexAt(tokens, from);
    while (first < tokens.length && isTrivia(tokens[first] as Token)) first++;
    const start = Math.min(tokens[first]?.start ?? end, end);
    const kept = this.#collections;
    const inner = kept.slice(indexAt(kept, value?.end ?? start));
    return { kind: 'invalid', start, end, children: value ? [value, ...inner] : inner };
  }
}
