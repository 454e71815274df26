import type { Extension } from '@codemirror/state';
import { activateHover, closeHoverTooltips, hoverTooltip, keymap } from '@codemirror/view';
import type { HoverParts } from './hover-parts.js';
import type { Kind } from './kinds.js';
import { loadFeatures } from './load.js';

function element(tag: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent });
}

function render({ code, paragraphs }: HoverParts): HTMLElement {
  const dom = Object.assign(document.createElement('div'), { className: 'hover', role: 'tooltip' });
  if (code !== undefined) dom.append(element('pre', code));
  dom.append(...paragraphs.map((text) => element('div', text)));
  return dom;
}

/** Explains what is under the pointer or, on F1, at the cursor. `kindOf` gives undefined while the text is not PowerShell. */
export function hovering(kindOf: () => Kind | undefined): Extension {
  const tooltip = hoverTooltip(
    async ({ state }, offset, side) => {
      const kind = kindOf();
      if (!kind) return null;
      const { hoverAt } = await loadFeatures();
      const found = hoverAt(state.doc.toString(), kind, side < 0 ? offset - 1 : offset);
      if (!found) return null;
      const create = (): { dom: HTMLElement } => ({ dom: render(found) });
      return { pos: found.start, end: found.end, above: true, create };
    },
    { hideOnChange: true },
  );
  const keys = keymap.of([
    {
      key: 'F1',
      run(view) {
        const { head } = view.state.selection.main;
        const isAtEnd = /^[\s,;)}]?$/.test(view.state.sliceDoc(head, head + 1));
        activateHover(view, head, isAtEnd ? -1 : 1, {
          until: ({ selection, docChanged }) => docChanged || selection !== undefined,
        });
        return true;
      },
    },
    {
      key: 'Escape',
      run(view) {
        view.dispatch({ effects: closeHoverTooltips });
        return false;
      },
    },
  ]);
  return [tooltip, keys];
}
