import type { Value } from '@psdata/model/internal';
import { depthError, excerpt, withPlace } from '@psdata/text/internal';
import { unescapeText } from '../format/escapes.js';
import type { Element, ElementListener } from '../xml/elements.js';
import { childElements, elementText, expectEmpty, invalid, misplaced } from '../xml/faults.js';
import { lineageOf, type Lineage } from './lineage.js';
import {
  readDictionary,
  readList,
  readProperties,
  type KnownKeys,
  type KnownNames,
} from './members.js';
import { assembleObject, type ObjectParts } from './object-parts.js';
import type { References, Referent } from './references.js';
import { readSimpleValue } from './simple-values.js';

interface OpenObject extends ObjectParts {
  readonly referent: Referent | undefined;
}

function isList(tag: string): boolean {
  return tag === 'LST' || tag === 'IE' || tag === 'STK' || tag === 'QUE';
}

/** Whether the element's children are one level deeper in the data. */
function isLevel(tag: string): boolean {
  return tag.length > 1 && (tag === 'MS' || tag === 'DCT' || tag === 'Props' || isList(tag));
}

function readContent(element: Element, lineage: Lineage | undefined, keys: KnownKeys): Value {
  const { tag, value } = element;
  if (tag === 'DCT') return readDictionary(element, lineage, keys);
  if (isList(tag)) return readList(element, lineage);
  if (tag === 'Obj' && value) return value;
  const simple = tag === 'Nil' ? undefined : readSimpleValue(element);
  if (simple) return simple;
  throw misplaced(element, 'a value, a container, or one each of <TN>, <ToString>, <Props>, <MS>');
}

/** Gives each `<Obj>` and `<Ref>` of one document its value, as soon as the element ends. */
export class ObjectReader implements ElementListener {
  readonly #references: References;
  readonly #lineages = new Map<string, Lineage>();
  readonly #knownNames: KnownNames = new Map();
  readonly #keys: KnownKeys = new Map();
  readonly #maxDepth: number;
  #open: OpenObject[] = [];
  #depth = 0;

  constructor(maxDepth: number, references: References) {
    this.#maxDepth = maxDepth;
    this.#references = references;
  }

  enter(element: Element): void {
    if (element.tag === 'Obj') {
      this.#open.push({
        referent: this.#references.open(element),
        lineage: undefined,
        text: undefined,
        content: undefined,
        adapted: undefined,
        extended: undefined,
      });
    } else if (isLevel(element.tag) && ++this.#depth > this.#maxDepth) {
      throw withPlace(depthError(this.#maxDepth), { offset: element.start });
    }
  }

  leave(element: Element): void {
    const { tag } = element;
    if (tag === 'Obj') {
      element.value = this.#object(element, this.#open.pop() as OpenObject);
      element.children = undefined;
    } else if (tag === 'TN' || tag === 'TNRef') {
      const owner = this.#open.at(-1);
      if (!owner || owner.lineage) throw misplaced(element, 'it once in an <Obj>');
      owner.lineage = tag === 'TN' ? this.#newLineage(element) : this.#earlierLineage(element);
    } else if (tag === 'Ref') element.value = this.#references.follow(element);
    else if (isLevel(tag)) this.#depth--;
  }

  /** Gets ready for the next record after one that was damaged. */
  recover(): void {
    this.#open = [];
    this.#depth = 0;
    this.#references.forget();
  }

  #object(element: Element, parts: OpenObject): Value {
    const knownNames = this.#knownNames;
    for (const child of childElements(element)) {
      const { tag } = child;
      if (tag === 'TNRef' || tag === 'TN') continue;
      if (tag === 'MS' && !parts.extended) parts.extended = readProperties(child, knownNames);
      else if (tag === 'Props' && !parts.adapted) parts.adapted = readProperties(child, knownNames);
      else if (tag === 'ToString' && !parts.text) parts.text = unescapeText(elementText(child));
      else if (!parts.content) parts.content = readContent(child, parts.lineage, this.#keys);
      else throw misplaced(child, 'at most one value or container in an <Obj>');
    }
    return this.#references.close(parts.referent, assembleObject(parts, element));
  }

  #newLineage(element: Element): Lineage {
    const lineage = lineageOf(
      childElements(element).map((name) => {
        if (name.tag !== 'T') throw misplaced(name, '<T>');
        return unescapeText(elementText(name));
      }),
    );
    if (element.refId) this.#lineages.set(element.refId, lineage);
    return lineage;
  }

  #earlierLineage(element: Element): Lineage {
    const { refId = '', start } = element;
    expectEmpty(element);
    const known = this.#lineages.get(refId);
    if (known) return known;
    const reason = `No earlier <TN> has RefId="${excerpt(refId)}". The part of the document that held it is missing.`;
    throw invalid(start, reason);
  }
}
