import { Argument, type Option } from 'commander';

/** What Tab offers for a value: these words, or the names of files and folders. */
export type Suggestions = readonly string[] | 'files';

const SUGGESTIONS = new WeakMap<object, Suggestions>();

/**
 * Says what Tab offers for an argument or a flag, or for all that use a parser. One that has
 * choices needs none, nor does one whose value is called `file`.
 */
export function suggesting<Target extends object>(values: Suggestions, target: Target): Target {
  SUGGESTIONS.set(target, values);
  return target;
}

export function fileArgument(name: string, description: string): Argument {
  return suggesting('files', new Argument(name, description));
}

export function suggestionsFor(target: Argument | Option, valueName: string): Suggestions {
  return (
    SUGGESTIONS.get(target) ??
    (target.parseArg && SUGGESTIONS.get(target.parseArg)) ??
    target.argChoices ??
    (/^files?$/.test(valueName) ? 'files' : [])
  );
}
