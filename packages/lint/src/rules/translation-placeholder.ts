import { showKey, type Value } from '@psdata/model/internal';
import { STRING } from '@psdata/rules/internal';
import { shorten } from '@psdata/text/internal';
import { REFERENCE_CULTURE } from '../context/translation.js';
import { stringOf } from '../manifest/values.js';
import { defineRule, openingOf } from '../rule.js';

/** Their order, their count and their formats may differ between languages. `{{` is a plain brace. */
function placeholdersOf(message: Value): string {
  const found = stringOf(message).matchAll(/\{\{|\{(\d+) *(?:[,:][^{}]*)?\}/g);
  const numbers = new Set(
    Array.from(found).flatMap(([, digits]) => (digits ? Number(digits) : [])),
  );
  return (
    [...numbers]
      .sort((a, b) => a - b)
      .map((number) => `{${number}}`)
      .join(' ') || 'no placeholder'
  );
}

export const translationPlaceholder = defineRule({
  code: 'TRANSLATION_PLACEHOLDER',
  severity: 'warning',
  description: 'A message whose {0} placeholders differ from those of en-US',
  check({ translation }, report) {
    for (const { table, shared } of translation) {
      for (const { own, reference } of shared) {
        if (own.value.type !== STRING || reference.value.type !== STRING) continue;
        const [ours, theirs] = [placeholdersOf(own.value), placeholdersOf(reference.value)];
        if (ours === theirs) continue;
        const reason = `${showKey(own.key)} has ${shorten(ours, 100)} here, and ${shorten(theirs, 100)} in ${REFERENCE_CULTURE}. Use the same ones.`;
        report(own.value.start < 0 ? openingOf(table) : own.value, reason);
      }
    }
  },
});
