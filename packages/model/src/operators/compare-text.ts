let collators: readonly [ignoringCase: Intl.Collator, exact: Intl.Collator] | undefined;

/** Kana, and the full-width and half-width forms. */
const VARIANTS = /[\u3000-\u30ff\uff00-\uffef]/;

/** The text without what the collation skips, and with each accent on its letter. */
export function significant(text: string): string {
  return text.replace(/[^\P{Cc}\t-\r\x85]|\p{DI}/gu, '').normalize();
}

/** Whether texts that collate alike also have hiragana, katakana and width forms in the same places. */
function haveSameVariants(left: string, right: string): boolean {
  const [a, b] = [significant(left), significant(right)];
  for (let at = 0; at < a.length; at++) {
    const [x, y] = [a.charAt(at), b.charAt(at)];
    if (x !== y && variantOf(x) !== variantOf(y)) return false;
  }
  return true;
}

function variantOf(character: string): string {
  if (!VARIANTS.test(character)) return '';
  if (character > '\u30ff') return character.toLowerCase();
  return character < '\u30a0' ? 'hiragana' : 'katakana';
}

/**
 * Orders texts as the invariant culture does: by Unicode's collation and not by code, so `ä` is
 * before `b`, and characters such as NUL count for nothing. English has no rules of its own, and
 * unlike `und` it never falls back to the machine's language.
 */
export function compareText(
  left: string,
  right: string,
  caseSensitive: boolean,
): number | undefined {
  if (left === right) return 0;
  collators ??= [new Intl.Collator('en', { sensitivity: 'accent' }), new Intl.Collator('en')];
  const sign = collators[caseSensitive ? 1 : 0].compare(left, right);
  if (caseSensitive || !(VARIANTS.test(left) || VARIANTS.test(right))) return sign;
  // Ignoring case, .NET keeps these apart by rules of its own. We follow them for equality only.
  return !sign && haveSameVariants(left, right) ? 0 : undefined;
}
