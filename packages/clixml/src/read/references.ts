import type { Value } from '@psdata/model/internal';
import { excerpt } from '@psdata/text/internal';
import type { Element } from '../xml/elements.js';
import { expectEmpty, invalid } from '../xml/faults.js';

/** An object with a `RefId`. Its value is missing until it is read or referred to. */
export interface Referent {
  value: Value | undefined;
}

function markShared(value: Value): void {
  Object.assign(value, { shared: true });
  // Whoever shows a leaf's properties can meet the leaf again among them.
  if (value.extra?.properties) Object.assign(value.extra.properties, { shared: true });
}

/** A `<Ref>` in the very form that PowerShell writes, else the start of one in any other form. */
const REFERENCE = /[<:]Ref(?: (?:[NS]="[^"<]*" )?RefId="(\d+)"|\s)/g;

/** The ids that a text refers to. Undefined if that takes an XML parser to tell. */
export function referredIds(text: string): ReadonlySet<string> | undefined {
  const ids = new Set<string>();
  for (const [, id] of text.matchAll(REFERENCE)) {
    if (id === undefined) return undefined;
    ids.add(id);
  }
  return ids;
}

/** Resolves `<Ref>`. All the references to an object give one and the same value. */
export class References {
  /** The values that a reference leads to. */
  readonly targets = new Set<Value>();
  readonly #referents = new Map<string, Referent>();
  readonly #wanted: ReadonlySet<string> | undefined;

  /** Keeping every object at hand is costly, so it pays to name the ids that are wanted. */
  constructor(wanted?: ReadonlySet<string>) {
    this.#wanted = wanted;
  }

  open({ refId }: Element): Referent | undefined {
    if (refId === undefined || this.#wanted?.has(refId) === false) return undefined;
    const referent: Referent = { value: undefined };
    this.#referents.set(refId, referent);
    return referent;
  }

  close(referent: Referent | undefined, value: Value): Value {
    if (!referent) return value;
    if (referent.value) markShared(Object.assign(referent.value, value));
    return (referent.value ??= value);
  }

  follow(element: Element): Value {
    const { refId, start } = element;
    expectEmpty(element);
    const referent = refId === undefined ? undefined : this.#referents.get(refId);
    if (!referent) {
      const reason = `No earlier <Obj> has RefId="${excerpt(refId ?? '')}". The part of the document that held it is missing.`;
      throw invalid(start, reason);
    }
    if (referent.value?.kind) markShared(referent.value);
    // An object that is still open has no kind yet. `close` fills this blank in.
    referent.value ??= {} as Value;
    this.targets.add(referent.value);
    return referent.value;
  }

  /** After a fault, when objects that were still open will never be filled in. */
  forget(): void {
    this.#referents.clear();
  }
}
