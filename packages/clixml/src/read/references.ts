import type { Value } from '@psdata/model/internal';
import { excerpt } from '@psdata/text/internal';
import type { Element } from '../xml/elements.js';
import { invalid } from '../xml/faults.js';
import { expectEmpty } from './children.js';

/** An object with a `RefId`. Its value is missing until it is read or referred to. */
export interface Slot {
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
  readonly #slots = new Map<string, Slot>();
  readonly #wanted: ReadonlySet<string> | undefined;

  /** Keeping every object at hand is costly, so it pays to name the ids that are wanted. */
  constructor(wanted?: ReadonlySet<string>) {
    this.#wanted = wanted;
  }

  open({ refId }: Element): Slot | undefined {
    if (refId === undefined || this.#wanted?.has(refId) === false) return undefined;
    const slot: Slot = { value: undefined };
    this.#slots.set(refId, slot);
    return slot;
  }

  close(slot: Slot | undefined, value: Value): Value {
    if (!slot) return value;
    if (slot.value) markShared(Object.assign(slot.value, value));
    return (slot.value ??= value);
  }

  follow(element: Element): Value {
    const { refId, start } = element;
    expectEmpty(element);
    const slot = refId === undefined ? undefined : this.#slots.get(refId);
    if (!slot) {
      const reason = `No earlier <Obj> has RefId="${excerpt(refId ?? '')}". The part of the document that held it is missing.`;
      throw invalid(start, reason);
    }
    if (slot.value?.kind) markShared(slot.value);
    // An object that is still open has no kind yet. `close` fills this blank in.
    slot.value ??= {} as Value;
    this.targets.add(slot.value);
    return slot.value;
  }

  /** After a fault, when objects that were still open will never be filled in. */
  forget(): void {
    this.#slots.clear();
  }
}
