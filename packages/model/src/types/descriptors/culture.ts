import { NULL } from '@psdata/rules/internal';
import { heldText, type Value } from '../../values/value.js';
import { unordered, type TypeDescriptor, type TypeInfo } from '../descriptor.js';

export const CULTURE_INFO = 'System.Globalization.CultureInfo';

/** Whether an argument asks for no culture in particular: `$null`, or the invariant culture. */
export function isNeutralCulture(value: Value | undefined): boolean {
  return value?.type === NULL || heldText(value, CULTURE_INFO) === '';
}

export const cultureInfo: TypeInfo = {
  name: CULTURE_INFO,
  aliases: ['cultureinfo'],
  languageMode: 'constrained',
};

/** Any well-formed name passes, as on Linux and macOS. The empty one is the invariant culture. */
export const culture: TypeDescriptor = {
  info: cultureInfo,
  parse(text) {
    const [, language, script = '', rest = ''] =
      /^([a-z]{2,3})(-[a-z]{4})?((?:-[a-z]{2}|-\d{3})(?:-[a-z]{5,8})?)?$/.exec(
        text.toLowerCase(),
      ) ?? [];
    if (!language) return text ? undefined : text;
    // .NET swaps a three-letter code for the two-letter one, where the language has both.
    if (
      language === 'und' ||
      (language.length > 2 && Intl.getCanonicalLocales(language)[0]?.length === 2)
    )
      return undefined;
    return language + script.slice(0, 2).toUpperCase() + script.slice(2) + rest.toUpperCase();
  },
  advice: "Write it in the form 'en-US'.",
  compare: unordered,
  constants: { invariantculture: '' },
};
