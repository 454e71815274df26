import type { Range } from '@psdata/text';
import { unclosedBracket } from '../parser/faults.js';
import { END } from '../scanner/codes.js';
import type { Fault } from '../scanner/fault.js';
import type { Scanner } from '../scanner/scanner.js';
import { indexAt, type Token, type TokenList } from '../tree/tokens.js';
import { closesOpen } from './brackets.js';
import type { FaultLog } from './fault-log.js';
import type { Indentation } from './indentation.js';
import type { Skipper } from './skipper.js';

function strayCloser({ text, at }: Scanner): Fault {
  return {
    code: 'UNEXPECTED_TOKEN',
    reason: `This ${text.charAt(at)} closes nothing. Remove it.`,
    start: at,
  };
}

/** What is wrong with the closer of brackets that have ended. */
type Ending = 'missing' | 'mistyped';

/** Decides where brackets end whose closer is missing, of the wrong kind, or one too many. */
export class BracketEnds {
  /** Where the parser met a closer of the wrong kind after a sound value. */
  wrongCloserAt = -1;
  readonly #scanner: Scanner;
  readonly #list: TokenList;
  readonly #log: FaultLog;
  readonly #skipper: Skipper;
  readonly #indentation: Indentation | undefined;
  #ending: Ending | undefined;

  constructor(
    scanner: Scanner,
    list: TokenList,
    log: FaultLog,
    skipper: Skipper,
    indentation: Indentation | undefined,
  ) {
    this.#scanner = scanner;
    this.#list = list;
    this.#log = log;
    this.#skipper = skipper;
    this.#indentation = indentation;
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
      const isFirst = this.#log.faults.length === 0 && scanner.peek() !== closer;
      const stray = strayCloser(scanner);
      this.#log.report(isFirst ? { ...unclosedBracket(scanner).fault, cause: stray } : stray);
      scanner.take('unknown');
      this.#skipper.skip([]);
      scanner.skipSeparators();
    }
    if (!role && !this.#indentation?.isOutside(closer, first)) return undefined;
    this.#log.stop(unclosedBracket(scanner).fault);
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
    if (scanner.at !== this.wrongCloserAt && !scanner.match(closers)) return undefined;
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
    const tokens = this.#list;
    // Going back leaves the line end to the outer brackets. At the end, typing goes on inside.
    if (ending === 'missing' && scanner.peek() !== END)
      scanner.at = last?.end ?? (tokens.at(indexAt(tokens, start)) as Token).end;
    return scanner.at;
  }
}
