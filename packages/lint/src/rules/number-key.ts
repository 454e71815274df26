import { shortTypeName } from '@psdata/model/internal';
import { isNumericType, leafText, STRING } from '@psdata/rules/internal';
import { excerpt } from '@psdata/text/internal';
import { quote } from '../fixes.js';
import { defineRule } from '../rule.js';

export const numberKey = defineRule({
  code: 'NUMBER_KEY',
  severity: 'warning',
  description: 'A bare key that is a number with another spelling',
  check({ text, nodesOf }, report) {
    for (const { key } of nodesOf('entry')) {
      if (key.kind !== 'literal' || key.type === STRING) continue;
      // NaN stands in for a number that the parser has reported.
      if (!isNumericType(key.type) || Number.isNaN(key.value)) continue;
      const written = text.slice(key.start, key.end);
      // A key such as `404` is plainly meant as a number. `2U` and `007` lose their spelling.
      if (written === leafText(key)) continue;
      const shown = excerpt(written);
      const number = `[${shortTypeName(key.type)}]${excerpt(leafText(key))}`;
      const reason = `The key ${shown} is the number ${number}, so looking up '${shown}' finds nothing. If it is a name, write '${shown}'.`;
      // The file loads, and its reader may look the number up.
      report(key, reason, { fix: quote(text, key, false) });
    }
  },
});
