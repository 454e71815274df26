/** What a hint advises. Most kinds stand for an option. */
export type HintKind =
  | 'raise-max-depth'
  | 'raise-max-size'
  | 'name-encoding'
  | 'supply-variable'
  | 'keep-unresolved'
  | 'allow-casts'
  | 'break-cycle'
  | 'omit-secret'
  | 'key-as-text'
  | 'name-format'
  | 'name-delimiter'
  | 'name-date-order'
  | 'keep-formulas'
  | 'take-all-streams'
  | 'take-whole-objects'
  | 'pick-flat-part';

/**
 * Advice that is worded for a caller of the libraries. A program with flags or buttons of its own
 * goes by `kind`, and puts its own words in the place of `text`.
 */
export interface Hint {
  readonly kind: HintKind;
  /** What it is about: the name of a variable, of a format, or of the option that needs casts. */
  readonly subject?: string;
  /** Whole sentences. */
  readonly text: string;
}

/** A message in its parts. */
export interface Explanation {
  /** What is wrong, in words that name no option. */
  readonly problem: string;
  readonly hints: readonly Hint[];
}

export function explain(problem: string, ...hints: Hint[]): Explanation {
  return { problem, hints };
}

export function explanationOf(reason: string | Explanation): Explanation {
  return typeof reason === 'string' ? explain(reason) : explain(reason.problem, ...reason.hints);
}

export function messageOf({ problem, hints }: Explanation): string {
  return [problem, ...hints.map(({ text }) => text)].join(' ');
}

/** The fields that a warning or a diagnostic has for a message. Without hints it has no parts. */
export function messageFields(
  reason: string | Explanation,
): { readonly message: string } & Partial<Explanation> {
  const parts = explanationOf(reason);
  return { message: messageOf(parts), ...(parts.hints.length > 0 && parts) };
}

export const KEEP_UNRESOLVED: Hint = {
  kind: 'keep-unresolved',
  text: "To keep its text, use unresolved: 'keep'.",
};
