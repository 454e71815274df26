// Gives each open document its settings and its parse.
import type { FormatOptions } from '@psdata/editor';
import { createSettingsReader } from '@psdata/editor/node';
import { PSDataError } from '@psdata/text';
import { fileURLToPath } from 'node:url';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { parseText, type ParsedText, type TextOptions } from '../parsed-text.js';

export interface OpenFile {
  readonly parsed: ParsedText;
  /** `'editor'` if there is no settings file. Undefined if the file is ignored, or its settings are faulty. */
  readonly format: FormatOptions | 'editor' | undefined;
  readonly isIgnored: boolean;
  /** What is wrong with its settings or its schema. */
  readonly fault?: PSDataError;
}

/** Not every editor reports changes on the disk, so settings are also read again after this long. */
const SETTINGS_MILLISECONDS = 2000;

/** A document that is not on the disk has no settings, but its name still tells its kind. */
function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

export class Workspace {
  #settingsOf = createSettingsReader();
  #readAt = Date.now();
  #files = new WeakMap<TextDocument, OpenFile & { version: number }>();

  forgetSettings(): void {
    this.#settingsOf = createSettingsReader();
    this.#readAt = Date.now();
    this.#files = new WeakMap();
  }

  open(document: TextDocument): OpenFile {
    const known = this.#files.get(document);
    if (known?.version === document.version) return known;
    if (Date.now() - this.#readAt > SETTINGS_MILLISECONDS) this.forgetSettings();
    const file = { ...this.#read(document), version: document.version };
    this.#files.set(document, file);
    return file;
  }

  #read(document: TextDocument): OpenFile {
    const { uri } = document;
    const parse = (options: TextOptions): ParsedText =>
      parseText(document.getText(), { ...options, uri });
    const file = pathOf(uri);
    if (file === undefined)
      return {
        parsed: parse({ file: /[^/]+\.ps(d1|sc|rc)(?=$|\?)/i.exec(uri)?.[0] }),
        format: 'editor',
        isIgnored: false,
      };
    try {
      const settings = this.#settingsOf(file);
      const { isIgnored, source } = settings;
      const format = source === undefined ? 'editor' : settings.format;
      return {
        parsed: parse(settings.checkOptions()),
        format: isIgnored ? undefined : format,
        isIgnored,
      };
    } catch (error) {
      if (!(error instanceof PSDataError)) throw error;
      return { parsed: parse({ file }), format: undefined, isIgnored: false, fault: error };
    }
  }
}
