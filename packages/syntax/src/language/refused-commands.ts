import type { ErrorCode, Explanation } from '@psdata/text';
import { excerpt, explain, KEEP_UNRESOLVED } from '@psdata/text/internal';
import { bareWordReason } from '../parser/faults.js';
import type { Command } from '../tree/nodes.js';
import { metadataCommandOf } from './metadata-commands.js';

/** The text of an argument that has neither quotes nor anything else of a command's syntax. */
export function bareWord(element: Command['elements'][number]): string | undefined {
  const word = element.kind === 'literal' ? String(element.value) : undefined;
  return word?.length === element.end - element.start ? word : undefined;
}

function isCall({ elements, isInParentheses }: Command): boolean {
  return elements.map(bareWord).includes(undefined) || (isInParentheses && elements.length > 0);
}

/**
 * Whether a command looks like a converter that only its own code can compute: one that was
 * registered with the Metadata module, or one of the two that fill an instance of a class.
 */
export function isCustomConverter(command: Command): boolean {
  const isNamedLikeOne = /^([a-z][\w.]*|ConvertFrom-Metadata)$/i.test(command.name);
  return isNamedLikeOne && isCall(command) && !metadataCommandOf(command);
}

/** A string in a converter's place would load, and hand the module that reads it the wrong type. */
function converterAdvice(name: string): string {
  return `If ${excerpt(name)} is a converter of the Metadata module, leave it as it is: only its own code knows the value.`;
}

/** Why a command is not evaluated. Most are not meant as commands: their quotes were forgotten. */
export function refusalOf(command: Command): [ErrorCode, string | Explanation] {
  const { name, elements } = command;
  const looksLikeText = !isCall(command) && !/^[&.]$/.test(name);
  if (looksLikeText && !(elements.length ? /^\w+-\w+$/ : /^[A-Z][a-z]\w*-[A-Z]\w+$/).test(name)) {
    const reason = bareWordReason([name, ...elements.map(bareWord)].join(' '));
    // As in `RgbColor Red`.
    const mayConvert = elements.length === 1 && /^[A-Z][a-z]*[A-Z]+[a-z]/.test(name);
    return ['BARE_WORD', mayConvert ? `${reason} ${converterAdvice(name)}` : reason];
  }
  const advice = isCustomConverter(command) ? converterAdvice(name) : 'Write its value instead.';
  const reason = `${excerpt(name)} is a command, and commands are not run. ${advice}`;
  return ['COMMAND_NOT_RUN', explain(reason, KEEP_UNRESOLVED)];
}
