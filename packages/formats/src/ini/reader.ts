import { keyIdentity, stringLeaf, type Value } from '@psdata/model/internal';
import { LineMap } from '@psdata/text';
import type { CommonReadOptions } from '../options.js';
import { MapBuilder } from '../shared/entries.js';
import { invalidInput } from '../shared/errors.js';
import { COMMENT_LIKE, parseLine } from './line.js';

/** A map of the entries before the first section, and of the sections. Every value is a string. */
export function readIni(text: string, { onWarning }: CommonReadOptions): Value {
  const root = new MapBuilder(text, keyIdentity);
  let section = root;
  let commentLike: number | undefined;
  for (const { 0: source, index } of text.matchAll(/[^\r\n]+/g)) {
    const line = parseLine(source);
    if (line.kind === 'invalid') {
      const reason =
        'An INI line is a [section], a key=value pair, or a comment that starts with ; or #.';
      throw invalidInput(text, index, reason);
    }
    if (line.kind === 'section') {
      section = new MapBuilder(text, keyIdentity);
      root.addKey(stringLeaf(line.name), index);
      root.values.push(section.build());
    } else if (line.kind === 'entry') {
      section.addKey(stringLeaf(line.name), index);
      section.values.push(stringLeaf(line.text));
      if (!line.isQuoted && COMMENT_LIKE.test(line.text)) commentLike ??= index;
    }
  }
  if (commentLike !== undefined) {
    const { line } = new LineMap(text).positionAt(commentLike);
    onWarning?.({
      code: 'AMBIGUOUS_INPUT',
      message: `On line ${line}, what follows ; or # is part of the value, as it is for Windows. A comment needs a line of its own.`,
    });
  }
  return root.build();
}
