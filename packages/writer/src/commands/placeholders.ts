// Decides, from the template alone, whether a literal can stand where each placeholder is.
import { endsWord, isDoubleQuote, isSingleQuote } from '@psdata/rules/internal';
import { scanCode, type CodePiece } from '@psdata/syntax/internal';
import { errorAt, type PSDataError } from '@psdata/text';

/** Stands for each value while the template is scanned, and in messages. It reads as a variable. */
export const PLACEHOLDER = '${...}';

export interface Placeholder {
  readonly start: number;
  /** A sign touches it, and could become part of a number or of a variable's name. */
  readonly crowded: boolean;
}

const DROP_THE_QUOTES =
  'Drop the quotes: the value brings its own. To make a longer string, join it in JavaScript and pass it whole.';
const GLUED =
  'A placeholder is glued to a word. Set it off with spaces, or join the word in JavaScript and pass it whole.';
const MEMBER =
  'A placeholder in an argument is glued to what follows. Join a file name in JavaScript and pass it whole; put a member or an index in parentheses with its value.';

const OPERATOR_BEFORE = /([=+*/%![\].-]|\W:)$/;
const OPERATOR_AFTER = /^[=+*/%[\].:?<>#-]/;
const METHOD_CALL = /^\.\w+\(/;
/** Enough of the text after a placeholder to hold a method's name. */
const LOOK_AHEAD = 100;

export function templateError(text: string, at: number, reason: string): PSDataError {
  return errorAt(text, at, 'INVALID_TEMPLATE', reason);
}

/** Why nothing can be put inside the piece that starts at `start`. */
function whyHidden(text: string, start: number): string {
  const code = text.charCodeAt(start);
  if (isSingleQuote(code) || isDoubleQuote(code))
    return `A placeholder is inside quotes. ${DROP_THE_QUOTES}`;
  if (text[start] === '@') return `A placeholder is inside a here-string. ${DROP_THE_QUOTES}`;
  if (text[start] === '#' || text[start] === '<')
    return 'A placeholder is inside a comment. Move it out or remove it.';
  if (/[%-]/.test(text.charAt(start)))
    return 'A placeholder comes after --%, where PowerShell reads no literals. Remove the --%.';
  return GLUED;
}

function placeholderAt(text: string, start: number, piece: CodePiece): Placeholder {
  if (piece.start !== start) throw templateError(text, start, whyHidden(text, piece.start));
  if (piece.ambiguity !== undefined && piece.ambiguity < start) {
    const reason =
      text[piece.ambiguity] === '%'
        ? whyHidden(text, piece.ambiguity)
        : 'What is glued to a word here may start a comment or a string that holds the next placeholder. Quote the word, or put a space here.';
    throw templateError(text, piece.ambiguity, reason);
  }

  const inExpression = piece.mode === 'expression';
  const before = text.slice(Math.max(0, start - 2), start);
  const apartBefore = !piece.glued && /(^|[\s\x85({;,|&:>])$/.test(before) && before !== '>&';
  if (!apartBefore && !(inExpression && OPERATOR_BEFORE.test(before)))
    throw templateError(text, start, GLUED);

  const after = text.slice(piece.end, piece.end + LOOK_AHEAD);
  const apartAfter = endsWord(after.charCodeAt(0)) && after[0] !== '(';
  const continues = /^`\s/.test(after) || (inExpression ? OPERATOR_AFTER : METHOD_CALL).test(after);
  if (!apartAfter && !continues)
    throw templateError(text, start, /^[.[]/.test(after) ? MEMBER : GLUED);

  const looseBefore = apartBefore || /[=[]$/.test(before);
  return { start, crowded: !looseBefore || !(apartAfter || /^[=\]]/.test(after)) };
}

/** Checks the placeholders of `text`, which are at the offsets `starts`. */
export function findPlaceholders(text: string, starts: readonly number[]): Placeholder[] {
  const placeholders: Placeholder[] = [];
  const result = scanCode(text, 0, false, (piece) => {
    const start = starts[placeholders.length];
    if (start !== undefined && start < piece.end)
      placeholders.push(placeholderAt(text, start, piece));
  });
  if ('fault' in result) throw templateError(text, result.at, result.fault);
  return placeholders;
}
