import type { ErrorCode, Explanation } from '@psdata/text';
import { excerpt, explain, KEEP_UNRESOLVED } from '@psdata/text/internal';
import { bareWordReason } from '../parser/faults.js';
import type { Command } from '../tree/nodes.js';

/** The text of an argument that has neither quotes nor anything else of a command's syntax. */
function bareWord(element: Command['elements'][number]): string | undefined {
  const word = element.kind === 'literal' ? String(element.value) : undefined;
  return word?.length === element.end - element.start ? word : undefined;
}

/** Why a command is not evaluated. Most are not meant as commands: their quotes were forgotten. */
export function refusalOf({
  name,
  elements,
  isInParentheses,
}: Command): [ErrorCode, string | Explanation] {
  const words = elements.map(bareWord);
  const isCall = words.includes(undefined) || (isInParentheses && words.length > 0);
  const looksLikeText = !isCall && !/^[&.]$/.test(name);
  if (looksLikeText && !(words.length ? /^\w+-\w+$/ : /^[A-Z][a-z]\w*-[A-Z]\w+$/).test(name)) {
    return ['BARE_WORD', bareWordReason([name, ...words].join(' '))];
  }
  const reason = explain(
    `${excerpt(name)} is a command, and commands are not run. Write its value instead.`,
    KEEP_UNRESOLVED,
  );
  return ['COMMAND_NOT_RUN', reason];
}
