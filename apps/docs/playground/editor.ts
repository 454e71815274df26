import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import {
  bracketMatching,
  HighlightStyle,
  indentUnit,
  StreamLanguage,
  syntaxHighlighting,
} from '@codemirror/language';
import { powerShell } from '@codemirror/legacy-modes/mode/powershell';
import { toml } from '@codemirror/legacy-modes/mode/toml';
import { xml } from '@codemirror/legacy-modes/mode/xml';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { Annotation } from '@codemirror/state';
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Language } from './convert.js';
import type { Note } from './notes.js';

const colours = HighlightStyle.define([
  { tag: tags.propertyName, class: 'syntax-key' },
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

const LANGUAGES = {
  json: [json(), placeholder('Type or paste JSON')],
  toml: [StreamLanguage.define(toml), placeholder('Type or paste TOML')],
  'objects-xml': [StreamLanguage.define(xml), placeholder('Paste the output of ConvertTo-Xml')],
  variables: [powerShellData, placeholder('Type or paste $name = value lines')],
  powershell: [powerShellData, indentUnit.of('    '), placeholder('Type or paste PowerShell data')],
};

/** Tells the page's own changes from typing. */
const converted = Annotation.define<true>();

export function createEditor(
  parent: HTMLElement,
  language: Language,
  attributes: Record<string, string>,
  onInput: (text: string) => void,
): EditorView {
  return new EditorView({
    parent,
    extensions: [
      LANGUAGES[language],
      syntaxHighlighting(colours),
      lineNumbers(),
      lintGutter(),
      bracketMatching(),
      highlightSpecialChars(),
      history(),
      // Tab is not bound, so that it moves the focus on.
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of(attributes),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        const isTyped = docChanged && !transactions.some((change) => change.annotation(converted));
        if (isTyped) onInput(state.doc.toString());
      }),
    ],
  });
}

/** Replaced text stays in the history, so undo brings back whatever a conversion wrote over. */
export function show(view: EditorView, text: string, note: Note | undefined): void {
  const insert = view.state.toText(text);
  if (!insert.eq(view.state.doc)) {
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert },
      annotations: [converted.of(true), isolateHistory.of('full')],
    });
  }
  const marks = note
    ? [{ from: note.start, to: note.end, severity: note.severity, message: note.reason }]
    : [];
  view.dispatch(setDiagnostics(view.state, marks));
}

export function selectRange(view: EditorView, start = 0, end = view.state.doc.length): void {
  view.dispatch({ selection: { anchor: start, head: end }, scrollIntoView: true });
  view.focus();
}
