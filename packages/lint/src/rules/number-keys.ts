import { shortTypeName } from '@psdata/model/internal';
import { isNumericType, leafText } from '@psdata/rules/internal';
import { visit, type SyntaxTree } from '@psdata/syntax';
import { excerpt } from '@psdata/text/internal';
import type { Report } from '../codes.js';

/** A key such as `404` is plainly meant as a number. One such as `2U` or `007` loses its spelling. */
export function checkNumberKeys({ text, root }: SyntaxTree, report: Report): void {
  visit(root, (node) => {
    if (node.kind !== 'table') return;
    for (const { key } of node.entries) {
      // NaN stands in for a number that the parser has reported.
      if (key.kind !== 'literal' || !isNumericType(key.type) || Number.isNaN(key.value)) continue;
      const written = text.slice(key.start, key.end);
      if (written === leafText(key)) continue;
      const shown = excerpt(written);
      const number = `[${shortTypeName(key.type)}]${excerpt(leafText(key))}`;
      const message = `The key ${shown} is the number ${number}, so looking up '${shown}' finds nothing. If it is a name, write '${shown}'.`;
      report('NUMBER_KEY', key.start, message);
    }
  });
}
