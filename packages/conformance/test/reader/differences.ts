import { visit } from '@psdata/syntax';
import { parseScript } from '@psdata/syntax/internal';
import { reasonFor } from '../../src/excused.js';
import { outcome } from './compare.js';

/** What PowerShell evaluates and we refuse on purpose. The manual lists these as differences. */
const DELIBERATE_REFUSALS = {
  'A variable with no value': [/^The variable .* has no value/s],
  'A type as a value': [/is a type, not a value/],
  'Code, or a member that is not data': [/is code, not data/],
  'An operator outside the data language': [/not part of the data language/],
  'A result that only .NET can compute': [/^Only \.NET can/],
  'A missing member': [/^Expected the name of a member/],
  'A list or a table as a key': [/^A key cannot be null, a list or a map/],
  'A conversion that only .NET can do': [
    /^Cannot convert (.* to \[scriptblock\]|\[\S+\] to \[(char|decimal)\])/s,
  ],
  'A script block whose end depends on how it is parsed': [
    /^This reads differently in an expression and in a command/,
  ],
  'A doubled or escaped quote inside "$( )"': [/^PowerShell drops one of these two characters/],
  'An unbalanced parenthesis inside "$( )"': [/must be balanced, even quoted ones/],
  'A malformed type name': [/is not a type name/],
  'NUL outside strings and comments': [/the character U\+0000/],
  '? : with no space after a number': [/but found "[\d.]+:/],
};

function holds(text, kind) {
  let found = false;
  visit(parseScript(text).root, (node) => {
    if (node.kind === kind) found = true;
  });
  return found;
}

function whyRefused(text, { error, reason }) {
  if (error === 'DUPLICATE_KEY' && /\{ 1 \}[\s`]*=/.test(text)) {
    return 'The same script block twice as a key';
  }
  return reasonFor(DELIBERATE_REFUSALS, reason);
}

/** Why we read a text although the judge gives this error. */
function whyRead(text, error) {
  if (text.startsWith('\ufeff')) return 'a byte order mark at the start of the text';
  if (error === 'TypeNotFound') return 'an unknown type is a label';
  if (error === 'NotData' && (holds(text, 'command') || holds(text, 'scriptblock'))) {
    return 'the judge turns down a command even where it is not run';
  }
  if (!error.startsWith('parse: ')) return undefined;
  if (/\d#/.test(text)) return 'PowerShell trips over a comment that touches a number';
  if (/"[^]*\$\([^]*\|/.test(text)) return 'PowerShell trips over a pipeline inside "$( )"';
  return holds(text, 'scriptblock') ? 'a script block is scanned, not parsed' : undefined;
}

/** Nothing if the two answers agree. Two different values never have a reason. */
export function disagreement(text, ours, theirs) {
  if (JSON.stringify(outcome(ours)) === JSON.stringify(outcome(theirs))) return [];
  const leniency = theirs.error && whyRead(text, theirs.error);
  const reason = ours.error ? whyRefused(text, ours) : leniency && `Read by us alone: ${leniency}`;
  return [{ name: text, ours, theirs, reason }];
}
