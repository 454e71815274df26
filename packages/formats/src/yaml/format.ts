import { list, nodeOf, NULL_LEAF } from '@psdata/model/internal';
import type { Format } from '../format.js';
import type { UnresolvedOptions } from '../shared/unresolved.js';
import { readDocuments } from './reader.js';
import { writeYaml, type YamlWriteOptions } from './writer.js';

/** A document marker, a directive, an item or a key. */
const FIRST_LINE = /^(---|%YAML|-(\s|$)|("[^"]*"|'[^']*'|[^"',;=\t]+):(\s|$))/;

export const yaml: Format<UnresolvedOptions, YamlWriteOptions> = {
  title: 'YAML',
  extensions: ['.yaml', '.yml'],
  readOptions: ['unresolved'],
  writeOptions: ['indent', 'newline'],
  detect: ({ firstLine }) => (FIRST_LINE.test(firstLine) ? 'shape' : undefined),
  read(text, options) {
    const documents = readDocuments(text, options);
    const isList = documents.length > 1 || options.asList;
    return nodeOf(isList ? list(documents) : (documents[0] ?? NULL_LEAF));
  },
  write: writeYaml,
  recordWriter(options) {
    const emptyList = writeYaml([], options);
    let isEmpty = true;
    return {
      write(record) {
        isEmpty = false;
        // Lists of one item each join to a list of them all.
        return writeYaml(nodeOf(list([record])), options);
      },
      end: () => (isEmpty ? emptyList : ''),
    };
  },
};
