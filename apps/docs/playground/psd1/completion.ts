import {
  autocompletion,
  insertCompletionText,
  pickedCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { offersAt, type Offer } from './features.js';
import type { Kind } from './kinds.js';

function optionOf(
  { label, filterText, sortText, detail, documentation, tags, edit }: Offer,
  offset: number,
): Completion {
  const remark = tags?.length ? 'deprecated' : detail;
  return {
    label: filterText ?? label,
    displayLabel: label,
    sortText: sortText ?? label,
    ...(remark !== undefined && { detail: remark }),
    ...(typeof documentation === 'string' && { info: documentation }),
    // The rest of the word goes too.
    apply: (view, completion, from, to) =>
      view.dispatch({
        ...insertCompletionText(view.state, edit.text, from, to + edit.end - offset),
        annotations: pickedCompletion.of(completion),
      }),
  };
}

function resultOf(context: CompletionContext, kind: Kind | undefined): CompletionResult | null {
  if (!kind) return null;
  const { state, pos, explicit } = context;
  const offers = offersAt(state.doc.toString(), kind, pos);
  const from = offers[0]?.edit.start;
  if (from === undefined) return null;
  const typed = state.sliceDoc(from, pos);
  // Enter picks from an open list, so there is none where Enter is likely meant as a line end.
  const isWanted = typed
    ? !offers.some(({ edit }) => edit.text === typed)
    : context.matchBefore(/= /) !== null;
  if (!explicit && !isWanted) return null;
  return { from, options: offers.map((offer) => optionOf(offer, pos)) };
}

/** `kind` gives undefined while the text is not PowerShell. */
export function completion(kind: () => Kind | undefined): Extension {
  return autocompletion({
    override: [(context) => resultOf(context, kind())],
    // After a key come its values.
    activateOnCompletion: () => true,
    icons: false,
  });
}
