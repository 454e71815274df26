import { convert, stringLeaf, toText } from '@psdata/model/internal';
import { invalidOption, unlessRefused } from '@psdata/text/internal';

/** An option's text as a cmdlet has it once its parameter is of this .NET type: `de-AT` for `DE-at`. */
export function optionAs(type: string, name: string, given: unknown, rule: string): string {
  const value = typeof given === 'string' && unlessRefused(() => convert(stringLeaf(given), type));
  if (!value) throw invalidOption(name, rule);
  return toText(value);
}
