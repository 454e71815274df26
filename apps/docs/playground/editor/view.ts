import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { Annotation, Compartment, EditorState, type Extension } from '@codemirror/state';
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import type { TextEdit } from '@psdata/text';
import { TITLES, type Language } from '../formats.js';
import type { Note } from '../notes.js';
import { colours } from './highlighting.js';

const PLACEHOLDERS: Partial<Record<Language, string>> = {
  psd1: 'Type or paste PowerShell data',
  variables: 'Type or paste $name = value lines',
  'objects-xml': 'Paste the output of ConvertTo-Xml',
  clixml: 'Paste CLIXML, or what PowerShell wrote to stderr',
  text: 'The messages of the CLIXML show here',
};

/** Tells the page's own changes from typing. */
const converted = Annotation.define<true>();
const ofLanguage = new Compartment();

export function createEditor(parent: HTMLElement, onInput: (text: string) => void): EditorView {
  return new EditorView({
    parent,
    extensions: [
      ofLanguage.of([]),
      syntaxHighlighting(colours),
      lineNumbers(),
      lintGutter(),
      bracketMatching(),
      highlightSpecialChars(),
      history(),
      // Tab is not bound, so that it moves the focus on.
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      // The readers count their offsets from after a BOM.
      EditorView.clipboardInputFilter.of((text) => text.replace(/^\ufeff/, '')),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        const isTyped = docChanged && !transactions.some((change) => change.annotation(converted));
        if (isTyped) onInput(state.doc.toString());
      }),
    ],
  });
}

/** The text and its history stay. */
export function configure(
  view: EditorView,
  language: Language,
  attributes: Record<string, string>,
  more: Extension,
): void {
  const extensions = [
    placeholder(PLACEHOLDERS[language] ?? `Type or paste ${TITLES[language]}`),
    EditorState.readOnly.of(language === 'text'),
    EditorView.contentAttributes.of(attributes),
    more,
  ];
  view.dispatch({ effects: ofLanguage.reconfigure(extensions) });
}

/** Changes the text as typing would, in one step to undo. */
export function applyEdits(view: EditorView, edits: readonly TextEdit[]): void {
  view.dispatch({
    changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
    annotations: isolateHistory.of('full'),
  });
  view.focus();
}

function markOf({ start, end, severity, reason, fix }: Note): Diagnostic {
  const actions = fix && [
    { name: fix.title, apply: (view: EditorView) => applyEdits(view, fix.edits) },
  ];
  return { from: start, to: end, severity, message: reason, actions: actions ?? [] };
}

/** Replaced text stays in the history, so undo brings back whatever a conversion wrote over. */
export function show(view: EditorView, text: string, notes: readonly Note[]): void {
  const insert = view.state.toText(text);
  if (!insert.eq(view.state.doc)) {
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert },
      annotations: [converted.of(true), isolateHistory.of('full')],
    });
  }
  view.dispatch(setDiagnostics(view.state, notes.map(markOf)));
}

export function selectRange(view: EditorView, start = 0, end = view.state.doc.length): void {
  view.dispatch({ selection: { anchor: start, head: end }, scrollIntoView: true });
  view.focus();
}
