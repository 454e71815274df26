import { showKey, stringLeaf } from '@psdata/model/internal';
import { isBareKey, quoteArgument } from '@psdata/rules';
import { PSDataError } from '@psdata/text';

/** The keywords of any version. Some only count in some places, but `&` never does harm. */
const KEYWORD =
  /^(assembly|base|begin|break|catch|class|clean|command|configuration|continue|data|default|define|do|dynamicparam|else|elseif|end|enum|exit|filter|finally|for|foreach|from|function|hidden|if|in|inlinescript|interface|module|namespace|parallel|param|private|process|public|return|sequence|static|switch|throw|trap|try|type|until|using|var|while|workflow)$/i;

/** The start of a statement that runs this command and no other. */
export function formatCommandName(name: string): string {
  if (typeof name !== 'string' || name.trim() === '') {
    throw new PSDataError('INVALID_COMMAND', 'The command needs a name, as a string.');
  }
  const word = name.replace(/^\.{0,2}[\\/]/, '');
  return quoteArgument(word) === word && !KEYWORD.test(name) ? name : `& ${quoteArgument(name)}`;
}

/** A parameter's name with its dash. There is no way to quote one. */
export function formatParameterName(name: string): string {
  if (!name.startsWith('-') && isBareKey(name.replaceAll('-', '_'))) return `-${name}`;
  const remedy = name.startsWith('-')
    ? 'Leave out the dash, or pass it as a positional argument if it is for a native program.'
    : 'Use letters, digits, _ and -, and start with a letter or _. For any other name, splat a hashtable with the ps template.';
  const reason = `${showKey(stringLeaf(name))} cannot be written as a parameter name. ${remedy}`;
  throw new PSDataError('INVALID_COMMAND', reason);
}
