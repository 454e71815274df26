import { json } from '@codemirror/lang-json';
import {
  HighlightStyle,
  indentUnit,
  StreamLanguage,
  type StreamParser,
} from '@codemirror/language';
import { powerShell } from '@codemirror/legacy-modes/mode/powershell';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import type { Language } from '../formats.js';

export const colours = HighlightStyle.define([
  { tag: [tags.propertyName, tags.atom], class: 'syntax-key' },
  { tag: tags.string, class: 'syntax-string' },
  { tag: [tags.number, tags.bool, tags.null, tags.variableName], class: 'syntax-constant' },
  { tag: [tags.typeName, tags.keyword], class: 'syntax-type' },
  { tag: tags.comment, class: 'syntax-comment' },
]);

/** The stock mode is for scripts. In data, a word is most often a key or a type. */
const powerShellData = StreamLanguage.define({
  ...powerShell,
  token(stream, state) {
    const token = powerShell.token(stream, state);
    if (token === 'comment') return token;
    if (token === 'string') {
      const isKey = /['"]$/.test(stream.current()) && stream.match(/^\s*=/, false);
      return isKey ? 'propertyName' : token;
    }
    if (stream.current().startsWith('$')) return 'variableName';
    if (!/^\p{L}/u.test(stream.current())) return token;
    if (stream.match(/^[\p{L}\p{N}_-]*(?=\s*=)/u)) return 'propertyName';
    if (stream.match(/^[\w.]*(?=[[\]])/)) return 'typeName';
    return token === 'keyword' ? token : null;
  },
});

/** The stock mode takes the `<` of a capture's header for a tag. */
function xmlWithHeader(xml: StreamParser<unknown>): Extension {
  return StreamLanguage.define({
    ...xml,
    token: (stream, state) =>
      stream.sol() && stream.match('#< CLIXML') ? 'comment' : xml.token(stream, state),
  });
}

export async function syntaxOf(language: Language): Promise<Extension> {
  switch (language) {
    case 'psd1':
    case 'variables':
      return [powerShellData, indentUnit.of('    ')];
    case 'json':
    case 'jsonl':
      return json();
    case 'yaml':
      return StreamLanguage.define((await import('@codemirror/legacy-modes/mode/yaml')).yaml);
    case 'toml':
      return StreamLanguage.define((await import('@codemirror/legacy-modes/mode/toml')).toml);
    case 'ini':
      return StreamLanguage.define(
        (await import('@codemirror/legacy-modes/mode/properties')).properties,
      );
    case 'clixml':
    case 'objects-xml':
      return xmlWithHeader((await import('@codemirror/legacy-modes/mode/xml')).xml);
    case 'csv':
    case 'text':
      return [];
  }
}
