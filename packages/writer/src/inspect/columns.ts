// Text in the cells of a terminal, where a character takes none, one or two.

const NO_WIDTH = /[\p{Mn}\p{Me}\u1160-\u11ff]/u;
/** East Asian wide and full-width characters, and emoji. */
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]|(?!\p{Regional_Indicator})\p{Emoji_Presentation}/u;

/** A column that has to give way keeps this much, or is left out. */
const NARROWEST = 8;

export function widthOf(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  let width = 0;
  for (const character of text)
    width += NO_WIDTH.test(character) ? 0 : DOUBLE_WIDTH.test(character) ? 2 : 1;
  return width;
}

/** A text in exactly this width. One that is too long ends in an ellipsis. */
export function fit(text: string, width: number, alignsRight = false): string {
  let shown = text;
  if (widthOf(text) > width) {
    let room = width - 1;
    shown = '';
    for (const character of text) {
      if ((room -= widthOf(character)) < 0) break;
      shown += character;
    }
    shown += '…';
  }
  const padding = ' '.repeat(Math.max(width - widthOf(shown), 0));
  return alignsRight ? padding + shown : shown + padding;
}

/** The widths of the first columns that fit on a line with a space between them. The widest give way. */
export function shareWidth(wanted: readonly number[], lineWidth: number): number[] {
  const total = (widths: readonly number[], cap: number): number =>
    widths.reduce((sum, width) => sum + Math.min(width, cap) + 1, -1);
  let used = -1;
  const kept = wanted.filter(
    (width, index) => (used += Math.min(width, NARROWEST) + 1) <= lineWidth || index === 0,
  );
  let cap = Math.min(Math.max(...kept), lineWidth);
  while (total(kept, cap) > lineWidth) cap--;
  let spare = lineWidth - total(kept, cap);
  return kept.map((width) => (width <= cap ? width : cap + Number(spare-- > 0)));
}
