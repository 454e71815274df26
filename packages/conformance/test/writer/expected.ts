// What PowerShell must report for a value, worked out from the manual and not from the writer.
import { canonical, type Description } from '../../src/description.js';
import type { Plain } from '../../src/generators/plain-values.js';

const ARRAY = 'System.Object[]';
const HASHTABLE = 'System.Collections.Hashtable';

const string = (text: string): Description => ({ type: 'System.String', text });

/** An integer literal has the first of these types that holds it. */
function integer(text: string): Description {
  const value = BigInt(text);
  if (BigInt.asIntN(32, value) === value) return { type: 'System.Int32', text };
  if (BigInt.asIntN(64, value) === value) return { type: 'System.Int64', text };
  return value < 2n ** 96n && -value < 2n ** 96n ? { type: 'System.Decimal', text } : string(text);
}

function describe(value: Plain): Description {
  if (value === null) return null;
  if (typeof value === 'string') return string(value);
  if (typeof value === 'boolean') return { type: 'System.Boolean', text: value ? 'True' : 'False' };
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return { type: 'System.Double', text: '-0' };
    const text = String(value);
    return Number.isSafeInteger(value) ? integer(text) : { type: 'System.Double', text };
  }
  if (Array.isArray(value)) return { type: ARRAY, items: value.map(describe) };
  return {
    type: HASHTABLE,
    entries: Object.entries(value).map(([key, item]) => [string(key), describe(item)]),
  };
}

export function describePlain(value: Plain): Description {
  return canonical(describe(value));
}

function shortest(single: number): string {
  const candidates = Array.from({ length: 9 }, (_, index) => Number(single.toPrecision(index + 1)));
  if (Object.is(single, -0)) return '-0';
  return String(candidates.find((candidate) => Math.fround(candidate) === single) ?? single);
}

function keeps(type: string, mode: string): boolean {
  if (mode === 'full') return true;
  if (mode === 'restricted') return /^System\.(Boolean|Double|Decimal)$/.test(type);
  return !/DateTimeOffset|Only|CustomObject|Generic|ArrayList|FileAttributes|ScriptBlock\[/.test(
    type,
  );
}

/** A typed value after the substitutions of a language mode. */
export function substituted(value: Description, mode: string): Description {
  if (value === null || 'cycle' in value) return value;
  const kept = keeps(value.type, mode);
  if ('items' in value) {
    const items = value.items.map((item) => substituted(item, mode));
    return { type: kept ? value.type : ARRAY, items };
  }
  if ('entries' in value) {
    return canonical({
      type: kept ? value.type : HASHTABLE,
      entries: value.entries.map(([key, item]) => [
        substituted(key, mode),
        substituted(item, mode),
      ]),
    });
  }
  if (kept) return canonical(value);
  if (value.type === 'System.Single') {
    return { type: 'System.Double', text: shortest(Math.fround(Number(value.text))) };
  }
  return /Byte|Int(\d|eger)/.test(value.type) ? integer(value.text) : string(value.text);
}
