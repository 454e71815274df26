import type { ErrorCode } from '@psdata/model';
import { excerpt } from '@psdata/model/internal';
import { bareWordReason } from '../syntax/faults.js';
import type { Command } from '../syntax/tree.js';

/** The text of an argument that has neither quotes nor anything else of a command's syntax. */
function bareWord(element: Command['elements'][number]): string | undefined {
  const word = element.kind === 'leaf' ? String(element.value) : undefined;
  return word?.length === element.end - element.start ? word : undefined;
}

/** Why a command is not evaluated. Most are not meant as commands: their quotes were forgotten. */
export function refusalOf({ name, elements, isInParentheses }: Command): [ErrorCode, string] {
  const words = elements.map(bareWord);
  const isCall = words.includes(undefined) || (isInParentheses && words.length > 0);
  const looksLikeText = !isCall && !/^[&.]$/.test(name);
  if (looksLikeText && !(words.length ? /^\w+-\w+$/ : /^[A-Z][a-z]\w*-[A-Z]\w+$/).test(name)) {
    return ['BARE_WORD', bareWordReason([name, ...words].join(' '))];
  }
  const reason = `${excerpt(name)} is a command, and commands are not run. Write its value instead, or keep the text with unresolved: 'keep'.`;
  return ['COMMAND_NOT_RUN', reason];
}
