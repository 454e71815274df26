// The escapes for the option `ascii`. Each function takes a written text in which every character
// outside ASCII stands where an escape may.

/** The runs are bounded, so that a huge one cannot exhaust the stack of the matcher. */
function replaceBeyondAscii(text: string, escape: (character: string) => string): string {
  return text.replace(/[^\0-\x7f]{1,8192}/gu, (run) => Array.from(run, escape).join(''));
}

function hexOf(character: string, digits: number): string {
  return (character.codePointAt(0) as number).toString(16).padStart(digits, '0');
}

/** `\u00fc`, or past U+FFFF `\U0001f525`. */
export function unicodeEscape(character: string): string {
  return character.length > 1 ? `\\U${hexOf(character, 8)}` : `\\u${hexOf(character, 4)}`;
}

/** For JSON, which spells a character past U+FFFF as its two surrogates. */
export function escapeUnits(text: string): string {
  return replaceBeyondAscii(text, (character) => character.split('').map(unicodeEscape).join(''));
}

/** For YAML and TOML, which take no surrogates. */
export function escapeCodePoints(text: string): string {
  return replaceBeyondAscii(text, unicodeEscape);
}

export function escapeXml(text: string): string {
  return replaceBeyondAscii(text, (character) => `&#x${hexOf(character, 1).toUpperCase()};`);
}
