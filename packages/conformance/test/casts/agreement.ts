import { parseNode, PSDataError } from '@psdata/reader';
import { isDeepStrictEqual } from 'node:util';
import { describeNode } from '../../src/describe-node.js';
import { reasonFor, type Disagreement } from '../../src/excused.js';
import type { Answer, Question } from '../../src/judge.js';

export function questionsFor(texts: readonly string[]): Question[] {
  return texts.map((text) => ({ ask: 'evaluate', text }));
}

function ourAnswer(text: string): Answer {
  try {
    return { value: describeNode(parseNode(text)) };
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    return { error: error.code };
  }
}

/** Our answers as a machine in this time zone gives them. */
function ourAnswers(texts: readonly string[], zone: string): Answer[] {
  const before = process.env.TZ;
  process.env.TZ = zone;
  try {
    return texts.map(ourAnswer);
  } finally {
    if (before === undefined) delete process.env.TZ;
    else process.env.TZ = before;
  }
}

export interface AgreementOptions {
  /** Patterns of the texts that we refuse on purpose, by reason. They never excuse a wrong value. */
  readonly refusals?: Record<string, RegExp[]>;
  readonly zone?: string;
}

/** Each text to which we and PowerShell give different values, or only one an error. */
export function disagreements(
  texts: readonly string[],
  answers: readonly Answer[],
  { refusals = {}, zone = 'UTC' }: AgreementOptions = {},
): Disagreement[] {
  return ourAnswers(texts, zone).flatMap((ours, index) => {
    const [name = '', theirs] = [texts[index], answers[index]];
    if (ours.error ? theirs?.error !== undefined : isDeepStrictEqual(ours, theirs)) return [];
    return { name, ours, theirs, reason: ours.error ? reasonFor(refusals, name) : undefined };
  });
}

/** The texts that have a value in PowerShell and that we refuse. */
export function refusedValues(texts: readonly string[], answers: readonly Answer[]): string[] {
  return texts.filter(
    (text, index) => answers[index]?.error === undefined && ourAnswer(text).error,
  );
}
