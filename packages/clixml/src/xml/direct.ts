// PowerShell writes a small part of XML, which one pattern takes apart much faster than a parser.
// This reports no fault of its own: at anything else it stops, and the XML parser goes on.
import { ROOT_TAG } from '../format/vocabulary.js';
import type { Element, ElementListener, Progress } from './elements.js';

const ROOT = `<${ROOT_TAG}>`;

/** An end tag, or a start tag with its text and end tag if it has them. No capture needs normalising. */
const TAG =
  /[ \t\r\n]*<(?:\/(\w+)>|([A-Za-z]\w*)(?: N="([^"<\0-\x1f\ud800-\udfff\ufffe\uffff]*)")?(?: RefId="(\d+)")?(?:( \/>)|>(?:([^<>\0-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]*)<\/\2>)?))/y;

const ENTITY = /&(amp|lt|gt|quot);/g;
const OTHER_ENTITY = /&(?!(amp|lt|gt|quot);)/;
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"' };

function withoutEntities(text: string): string {
  return text.replace(ENTITY, (_, name: keyof typeof ENTITIES) => ENTITIES[name]);
}

/** Does what an `elementParser` would do, as far as it can. */
export function readDirectly(
  text: string,
  progress: Progress,
  listener: ElementListener,
  onElement: (element: Element) => void,
): void {
  const { base, open } = progress;
  let at = progress.at - base;
  if (!progress.opening && text.startsWith(ROOT, at)) at += (progress.opening = ROOT).length;
  if (progress.opening !== ROOT) return;
  let ampersand = -1;

  for (let current = open.at(-1); ;) {
    TAG.lastIndex = at;
    const match = TAG.exec(text);
    const end = TAG.lastIndex;
    if (!match) break;
    // Few tags have an entity, so those before the next ampersand need no search for one.
    if (ampersand < at) ampersand = (text.indexOf('&', at) + 1 || text.length + 1) - 1;
    const hasEntity = ampersand < end;
    if (hasEntity && OTHER_ENTITY.test(match[0])) break;

    const tag = match[2];
    let element: Element;
    if (tag === undefined) {
      // Without children, the white space before an end tag would be the element's text.
      if (!current?.children || current.tag !== match[1]) break;
      element = current;
      element.end = base + (at = end);
      open.pop();
      current = open.at(-1);
    } else {
      const name = match[3];
      const content = match[6];
      element = {
        tag,
        name: hasEntity && name ? withoutEntities(name) : name,
        refId: match[4],
        stream: undefined,
        start: base + text.indexOf('<', at),
        end: base + end,
        text: hasEntity && content ? withoutEntities(content) : (content ?? ''),
        children: undefined,
        value: undefined,
      };
      at = end;
      if (current) (current.children ??= []).push(element);
      listener.enter(element);
      if (content === undefined && match[5] === undefined) {
        open.push((current = element));
        continue;
      }
    }
    listener.leave(element);
    if (!current) onElement(element);
  }
  progress.at = base + at;
}
