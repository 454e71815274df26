import { readObjectsXml, writeObjectsXml } from '@psdata/clixml/internal';
import { nodeOf } from '@psdata/model/internal';
import { newlineText } from '@psdata/text/internal';
import type { Format } from '../format.js';
import type { CommonReadOptions, LineWriteOptions } from '../options.js';
import { escapeXml } from '../shared/ascii.js';
import { gather, isSeveral } from '../shared/pipeline.js';
import { plainTreeOf } from '../shared/plain-tree.js';

export interface ObjectsXmlReadOptions extends CommonReadOptions {
  /**
   * Whether a date such as `01/02/2030` has its month or its day first.
   * @defaultValue as the document's other dates show, else `'mdy'` with a warning
   */
  readonly dateOrder?: 'mdy' | 'dmy' | undefined;
}

/** The root's start tag, after any declaration and comments. */
const OPENING = /^\s*(<\?[^>]*>\s*|<!--([^-]|-[^-])*-->\s*)*<Objects[\s/>]/;
const OPENING_LENGTH = 4000;

export const objectsXml: Format<ObjectsXmlReadOptions, LineWriteOptions> = {
  title: "ConvertTo-Xml's XML",
  extensions: ['.xml'],
  readOptions: ['dateOrder'],
  writeOptions: ['newline'],
  // XML may declare its encoding.
  decodesBytes: true,
  detect: ({ text }) => (OPENING.test(text.slice(0, OPENING_LENGTH)) ? 'document' : undefined),
  read: (_, options, input) => gather(readObjectsXml(input, options).map(nodeOf), options),
  /** A list of several items becomes as many objects, as with `$list | ConvertTo-Xml`. */
  write(value, options) {
    const newline = newlineText(options.newline);
    const root = plainTreeOf(value, options);
    const text = writeObjectsXml(root, isSeveral(root, options)).replaceAll('\n', newline);
    return options.ascii ? escapeXml(text) : text;
  },
};
