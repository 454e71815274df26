import { keyText, showKey } from '@psdata/model/internal';
import { nearestName } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';
import { REFERENCE_CULTURE } from '../context/translation.js';
import { defineRule, openingOf } from '../rule.js';

export const translationExtraKey = defineRule({
  code: 'TRANSLATION_EXTRA_KEY',
  severity: 'warning',
  description: 'A key of a translation that en-US lacks',
  check({ translation }, report) {
    for (const { table, added, lacking } of translation) {
      const candidates = lacking.map(({ key }) => keyText(key));
      for (const { key } of added) {
        const nearest = nearestName(keyText(key), candidates);
        const advice = nearest
          ? `Did you mean ${excerpt(nearest)}?`
          : 'Add it there, or remove it here.';
        report(
          key.start < 0 ? openingOf(table) : key,
          `${REFERENCE_CULTURE} has no key ${showKey(key)}. ${advice}`,
        );
      }
    }
  },
});
