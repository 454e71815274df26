import { walk, type PSNode } from '@psdata/model';
import { BIG_INTEGER, nodeOf, STRING, valueOf } from '@psdata/model/internal';
import { parseNode } from '@psdata/reader';
import { PSDataError } from '@psdata/text';
import { stringify, type StringifyOptions } from '@psdata/writer';
import * as json from '../../cli/src/formats/json.js';
import { noteOf, noteOnNode, type Note } from './notes.js';

export type Language = 'json' | 'powershell';

/** The text that was typed last, from which everything else follows. */
export interface Input {
  readonly language: Language;
  readonly text: string;
}

export interface Settings {
  readonly writer: StringifyOptions;
  readonly unresolved: 'error' | 'keep';
  /** Whether PowerShell input is written anew too, with the writer's options. */
  readonly rewrite: boolean;
}

export interface Conversion {
  /** What each editor shows. After an error, the input alone. */
  readonly texts: Partial<Record<Language, string>>;
  readonly note?: Note | undefined;
}

/** A few characters such as `1..1e8` must not freeze the page. */
const MAX_SIZE = 8 * 1024 * 1024;

const JSON_OPTIONS = { maxSize: MAX_SIZE, onWarning: () => undefined };

function read({ language, text }: Input, { unresolved }: Settings): PSNode {
  if (language === 'json') return nodeOf(json.read(text, JSON_OPTIONS));
  return parseNode(text, { unresolved, maxSize: MAX_SIZE });
}

/** The one thing in JSON that a language mode may have no type for. */
function substitutedInteger(root: PSNode, { languageMode }: StringifyOptions): PSNode | undefined {
  for (const node of walk(root)) {
    if (node.type !== BIG_INTEGER) continue;
    if (parseNode(stringify(node, { languageMode })).type === STRING) return node;
  }
  return undefined;
}

function write(root: PSNode, input: Input, settings: Settings): Conversion {
  const toPowerShell = (): string => stringify(root, { ...settings.writer, maxSize: MAX_SIZE });
  if (input.language === 'powershell') {
    const asJson = json.write(valueOf(root), JSON_OPTIONS).trimEnd();
    return { texts: { json: asJson, powershell: settings.rewrite ? toPowerShell() : input.text } };
  }
  const texts = { json: input.text, powershell: toPowerShell() };
  const integer = substitutedInteger(root, settings.writer);
  const reason =
    'Restricted mode has no number this large, so it is written as a string. The other modes keep it a number.';
  return { texts, note: integer && noteOnNode(input, integer, 'warning', reason) };
}

/** Goes by way of nodes, as `psdata convert` does, so that digits and the order of keys stay. */
export function convert(input: Input, settings: Settings): Conversion {
  const untouched = { [input.language]: input.text };
  if (input.text.trim() === '') return { texts: { json: '', powershell: '', ...untouched } };
  let root: PSNode | undefined;
  try {
    root = read(input, settings);
    return write(root, input, settings);
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    return { texts: untouched, note: noteOf(error, input, root) };
  }
}
