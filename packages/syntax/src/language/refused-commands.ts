import type { ErrorCode, Explanation } from '@psdata/text';
import { excerpt, explain, KEEP_UNRESOLVED } from '@psdata/text/internal';
import { bareWordReason } from '../parser/faults.js';
import type { Command } from '../tree/nodes.js';
import { bareWord, isCall } from './calls.js';
import { isCustomConverter } from './metadata-commands.js';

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
