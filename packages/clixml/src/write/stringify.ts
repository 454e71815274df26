import { valueFromJS } from '@psdata/model/internal';
import { checkOptions } from '@psdata/text/internal';
import { DocumentWriter } from './document-writer.js';

export interface StringifyOptions {
  /**
   * Write each item of a list as a top-level object, as `$list | Export-Clixml` does.
   * @defaultValue false
   */
  readonly enumerate?: boolean | undefined;
}

/** A CLIXML document that Import-Clixml reads back as this value. It has no final newline. */
export function stringify(value: unknown, options: StringifyOptions = {}): string {
  checkOptions(options);
  const { enumerate = false } = options;
  const root = valueFromJS(value);
  const writer = new DocumentWriter();
  const objects =
    enumerate && root.kind === 'list'
      ? root.items.map((item, index) => writer.add(item, [index]))
      : [writer.add(root, [])];
  return objects.join('') + writer.end();
}
