// Goes on after a fault, so that each mistake is reported once and costs only its own entry.
import type { Range } from '@psdata/text';
import type { Checkpoint, Recovery } from '../parser/recovery.js';
import { startsEntry } from '../parser/tables.js';
import { ParseError, type Fault } from '../scanner/fault.js';
import type { Scanner } from '../scanner/scanner.js';
import type { Statement } from '../tree/nodes.js';
import { indexAt, isTrivia, type Token, type TokenKind, type TokenList } from '../tree/tokens.js';
import { BracketEnds } from './bracket-ends.js';
import { closerOf } from './brackets.js';
import { isGlued, runsOn } from './broken-strings.js';
import { FaultLog } from './fault-log.js';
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

export class Recoverer implements Recovery {
  readonly #scanner: Scanner;
  readonly #list: TokenList;
  readonly #skipper: Skipper;
  readonly #indentation: Indentation | undefined;
  readonly #quotesByLayout: boolean;
  readonly #log: FaultLog;
  readonly #brackets: BracketEnds;
  /** The finished tables and lists that are in no other finished one. */
  readonly #collections: Statement[] = [];
  #unclosedCount = 0;

  constructor(scanner: Scanner, list: TokenList, byLayout: ByLayout) {
    this.#scanner = scanner;
    this.#list = list;
    this.#indentation = byLayout.brackets ? new Indentation(scanner) : undefined;
    this.#quotesByLayout = byLayout.quotes;
    this.#skipper = new Skipper(scanner, this.#indentation);
    this.#log = new FaultLog(scanner);
    this.#brackets = new BracketEnds(scanner, list, this.#log, this.#skipper, this.#indentation);
  }

  get faults(): readonly Fault[] {
    return this.#log.faults;
  }

  report(fault: Fault): void {
    this.#log.report(fault);
  }

  atMember(closer: number, first: Range | undefined): boolean {
    return this.#brackets.atMember(closer, first);
  }

  unclosedEnd(last: Range | undefined): number | undefined {
    return this.#brackets.unclosedEnd(last);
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
    this.#log.stoppedAt = -1;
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
      this.#brackets.wrongCloserAt = scanner.at;
      return value;
    }
    const index = this.faults.length;
    this.#log.stop(error.fault);
    if (isWhole && startsEntry(scanner) && /\s/.test(text.charAt(stoppedAt - 1))) return value;

    scanner.at = resume;
    if (!this.#skipToEnd(error.fault)) {
      this.#skipper.skip(
        pending.flatMap((start) => closerOf(text, start) ?? []),
        error.fault.start,
      );
      if (scanner.at === checkpoint.start) scanner.take('unknown');
    }
    if (scanner.at === text.length && this.#list.at(-1)?.kind === 'string')
      this.#log.stoppedAt = text.length;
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
    this.#log.blame(index, loneQuote(from + quote));
  }

  /** The end of the member's tokens that can be trusted. */
  #resumeOffset(memberStart: number): number {
    const tokens = this.#list;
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
      this.#log.faults.push({ code: 'MAX_SIZE', reason, start: scanner.at, end: length });
    } else if (code !== 'MAX_DEPTH' && end !== length) return false;
    this.#log.stoppedAt = scanner.take('unknown', length - scanner.at);
    return true;
  }

  /** The skipped text, from its first token after `from`. */
  #invalid(from: number, value: Statement | undefined): Statement {
    const { at: end } = this.#scanner;
    const tokens = this.#list;
    let first = indexAt(tokens, from);
    while (first < tokens.length && isTrivia(tokens.at(first) as Token)) first++;
    const start = Math.min(tokens.at(first)?.start ?? end, end);
    const kept = this.#collections;
    const inner = kept.slice(indexAt(kept, value?.end ?? start));
    return { kind: 'invalid', start, end, children: value ? [value, ...inner] : inner };
  }
}
