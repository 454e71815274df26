import { isSigned, parseTokenized } from '@psdata/syntax/internal';
import { applyEdits, decodeText, encodeLike, type TextEdit, type Warning } from '@psdata/text';
import { unlessRefused } from '@psdata/text/internal';
import { check } from './check.js';
import type { Diagnostic } from './diagnostic.js';
import type { CheckOptions } from './options.js';

export interface FixResult<Output> {
  /** The input with the fixes made. Bytes keep their encoding. */
  readonly output: Output;
  /** How many findings were fixed. */
  readonly fixed: number;
  /** The findings of `output`. */
  readonly diagnostics: Diagnostic[];
}

/** A fix may bring a fault to light that a syntax error hid. */
const MOST_PASSES = 10;

function safeEdits(diagnostics: readonly Diagnostic[]): TextEdit[] {
  const edits = diagnostics.flatMap(({ fix }) => (fix?.isSafe ? fix.edit : []));
  let reached = -1;
  return edits
    .sort((a, b) => a.start - b.start)
    .filter(({ start, end }) => {
      if (start <= reached) return false;
      reached = end;
      return true;
    });
}

/** Undefined if the input must stay as it is. */
function edited<Input extends string | Uint8Array>(
  input: Input,
  edits: readonly TextEdit[],
  { encoding, maxDepth, onWarning }: FixOptions,
): Input | undefined {
  const stored = typeof input === 'string' ? undefined : decodeText(input, { encoding });
  const text = stored?.text ?? (input as string);
  if (isSigned(parseTokenized(text, { maxDepth }))) {
    const message = 'The file is signed, so nothing was fixed: that would break its signature.';
    onWarning?.({ code: 'SIGNATURE_BROKEN', message });
    return undefined;
  }
  if (!stored) return applyEdits(text, edits) as Input;
  // `check` takes some bytes for another encoding than `decodeText` does, and offsets then differ.
  const asChecked = stored.bom || stored.encoding === 'utf-8' || !/[\u2018-\u201e]/.test(text);
  if (!asChecked) return undefined;
  return encodeLike(input as Uint8Array, applyEdits(text, edits), { encoding }) as Input;
}

export interface FixOptions extends CheckOptions {
  /**
   * Called with `SIGNATURE_BROKEN` for a signed file, which is left as it is.
   * @defaultValue none
   */
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

/** Makes the fixes that have one evident meaning, and gives the findings that are left. */
export function fix(input: string, options?: FixOptions): FixResult<string>;
export function fix(input: Uint8Array, options?: FixOptions): FixResult<Uint8Array>;
export function fix(
  input: string | Uint8Array,
  options: FixOptions = {},
): FixResult<string | Uint8Array> {
  let result = { output: input, fixed: 0, diagnostics: check(input, options) };
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const { output: before, fixed, diagnostics } = result;
    const edits = safeEdits(diagnostics);
    // Bytes that do not decode, or do not encode again, cannot be written back.
    const output = edits.length ? unlessRefused(() => edited(before, edits, options)) : undefined;
    if (output === undefined) break;
    result = { output, fixed: fixed + edits.length, diagnostics: check(output, options) };
  }
  return result;
}
