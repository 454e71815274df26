import { openFrame, type Bracket } from './modes.js';

/** The reading that was not followed: a span, at whose end we must be back in the same frame. */
export interface Ambiguity {
  readonly at: number;
  readonly end: number;
  readonly frame: Bracket;
}

export interface Scan {
  readonly text: string;
  /** Where the mode is not certain, take the likelier reading and note no ambiguity. */
  readonly guesses: boolean;
  /** The start of the piece in hand. */
  at: number;
  frame: Bracket;
  readonly outer: Bracket[];
  ambiguities: Ambiguity[];
  /** The word that we would be in among arguments. In a parameter, backticks and `${` are plain. */
  word: 'none' | 'bare' | 'parameter' | 'other';
  /** How much of `--%` the word ends with. */
  spelled: string;
  /** Open square brackets of what may be a type. */
  typeDepth: number;
  /** After a comma in a type, any text is the name of an assembly. */
  inAssembly: boolean;
}

export function startScan(text: string, at: number, guesses = false): Scan {
  return {
    text,
    guesses,
    at,
    frame: openFrame(-1, 'start'),
    outer: [],
    ambiguities: [],
    word: 'none',
    spelled: '',
    typeDepth: 0,
    inAssembly: false,
  };
}

/** True only if it is certain that a bare argument goes on here. */
export function inBareWord({ word, frame }: Scan): boolean {
  return word === 'bare' && frame.mode === 'command';
}

/** True only if it is certain, or in a scan that guesses likely, that a token starts here. */
export function startsToken({ word, frame, guesses }: Scan): boolean {
  if (word === 'none') return true;
  return frame.mode === 'unknown' ? guesses && word === 'other' : frame.mode !== 'command';
}

/** Notes that a span may run from here to `end`, if any. The scan goes on as if it did not. */
export function noteAmbiguity({ ambiguities, at, frame }: Scan, end: number): 0 {
  if (end) ambiguities.push({ at, end, frame });
  return 0;
}
