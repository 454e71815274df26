import { PSDataError, type Hint, type HintKind } from '@psdata/text';
import { explain } from '@psdata/text/internal';

const ADVICE: Partial<Record<HintKind, string>> = {
  'break-cycle':
    "To leave out such references, use cycles: 'omit', or pick properties with select.",
  'omit-secret': "To write a placeholder, use secrets: 'redact', or pick properties with select.",
  'key-as-text': "To write its text instead, use cycles: 'omit', or pick properties with select.",
};

/** The error of a writer, with advice in terms of the options that only this package has. */
export function withOptionAdvice(error: unknown): unknown {
  if (!(error instanceof PSDataError) || !error.hints.some(({ kind }) => ADVICE[kind]))
    return error;
  const hints = error.hints.map((hint): Hint => ({
    ...hint,
    text: ADVICE[hint.kind] ?? hint.text,
  }));
  return new PSDataError(error.code, explain(error.problem, ...hints), { path: error.path });
}
