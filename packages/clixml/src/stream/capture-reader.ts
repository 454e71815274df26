// A capture is not one XML document: whatever else writes to the same pipe lands in the middle
// of it. So it is cut at the marks that PowerShell writes, and each record is parsed by itself.
import { stringLeaf, type Value } from '@psdata/model/internal';
import { PSDataError } from '@psdata/text';
import { isValueTag } from '../format/primitives.js';
import { readElement } from '../read/members.js';
import { ObjectReader } from '../read/object-reader.js';
import { References } from '../read/references.js';
import { elementParser, startAt, type Element } from '../xml/elements.js';
import { fault } from '../xml/faults.js';

const HEADER_LINE = /\ufeff?(?:<\?xml\s[^<>]*>\s*)?#< CLIXML(?:\r*\n|\r|$)/g;
/** The start or the end of a document, or the place just before a record. */
const MARK = /(?:<\?xml\s[^<>]*>\s*)?<Objs(?:\s[^<>]*)?>|<\/Objs>|(?=<\w+\s(?:[^<>]*\s)?S=["'])/g;
/** A SecureString that damage has left outside any record. */
const STRAY_SECRET = /(?<=<SS(?:\s[^<>]{0,200})?>)[\da-f]+|(?<![\da-f])[\da-f]+(?=<\/SS>)/gi;
/** What is left of a tag when the pipe closes in the middle of it. */
const CUT_TAG = /<(?:\/?[A-Z]\w*(?: [^<>\n]*)?|\/)?$/;

/** A record, or with the stream `text`, what stands outside the records. */
export interface Piece {
  readonly stream: string;
  readonly value: Value;
}

export class CaptureReader {
  readonly pieces: Piece[] = [];
  /** The faults of the records that were damaged. */
  readonly faults: PSDataError[] = [];
  readonly #text: string;
  readonly #maxDepth: number;
  #document: ObjectReader | undefined;
  #headers = 0;
  #starts = 0;
  #ends = 0;

  constructor(text: string, maxDepth: number) {
    this.#text = text;
    this.#maxDepth = maxDepth;
  }

  /** Whether a document that was begun or announced has no end. */
  get isCut(): boolean {
    return this.#ends < Math.max(this.#headers, this.#starts);
  }

  readAll(): this {
    let at = this.#text.startsWith('\ufeff') ? 1 : 0;
    for (const { 0: mark, index } of this.#text.matchAll(MARK)) {
      const opens = mark.includes('<Objs');
      if (!opens && !this.#document) continue;
      if (opens) this.#readUpToDocument(at, index);
      else this.#readRecords(at, index, false);
      at = index + mark.length;
      if (opens) this.#open();
      if (mark === '</Objs>' || mark.endsWith('/>')) this.#close();
    }
    this.#readUpToDocument(at, this.#text.length);
    return this;
  }

  #open(): void {
    this.#document = new ObjectReader(this.#maxDepth, new References());
    this.#starts++;
  }

  #close(): void {
    this.#document = undefined;
    this.#ends++;
  }

  /** A document that is still open here was cut off, at the next header if there is one. */
  #readUpToDocument(start: number, end: number): void {
    let at = start;
    if (this.#document) {
      const header = this.#text.slice(start, end).search(HEADER_LINE);
      at = header < 0 ? end : start + header;
      this.#readRecords(start, at, true);
    }
    this.#addText(at, end, true);
  }

  /** `isLast` says that nothing more of this document follows. */
  #readRecords(start: number, end: number, isLast: boolean): void {
    let at = start;
    const reader = this.#document as ObjectReader;
    const stretch = this.#text.slice(start, end);
    const tags = /<(\w+)[\s/>]/g;
    for (let found = tags.exec(stretch); found; found = tags.exec(stretch)) {
      if (!isValueTag(found[1] ?? '')) continue;
      this.#addText(at, start + found.index, false);
      at = this.#readRecord(reader, start + found.index, end, isLast);
      tags.lastIndex = at - start;
    }
    this.#addText(at, end, isLast);
  }

  /** Returns where the record ends. All that is left of a damaged one is dropped: it may hold a secret. */
  #readRecord(reader: ObjectReader, start: number, end: number, isLast: boolean): number {
    try {
      const element = this.#elementAt(reader, start, end);
      if (!element) throw fault('UNCLOSED', start, 'This record has no end.');
      const stream = element.stream?.toLowerCase() ?? 'output';
      this.pieces.push({
        stream: stream === 'text' ? 'output' : stream,
        value: readElement(element),
      });
      return element.end;
    } catch (error) {
      if (!(error instanceof PSDataError) || error.code === 'MAX_DEPTH') throw error;
      if (error.code !== 'UNCLOSED' || !isLast) this.faults.push(error);
      reader.recover();
      return end;
    }
  }

  /** Feeds the parser a tag at a time, so that it never sees the text after the element. */
  #elementAt(reader: ObjectReader, start: number, end: number): Element | undefined {
    const stretch = this.#text.slice(start, end);
    const found: Element[] = [];
    const parser = elementParser(this.#text, startAt(start), reader, {
      onElement: (whole) => found.push(whole),
    });
    for (let at = 0; found.length === 0;) {
      const next = stretch.indexOf('>', at) + 1;
      if (next === 0) break;
      parser.write(stretch.slice(at, next));
      at = next;
    }
    return found[0];
  }

  #addText(start: number, end: number, mayEndInTag: boolean): void {
    if (start === end) return;
    const parts = this.#text.slice(start, end).split(HEADER_LINE);
    this.#headers += parts.length - 1;
    for (const part of parts) {
      const whole = mayEndInTag && this.isCut ? part.replace(CUT_TAG, '') : part;
      const text = whole.replace(STRAY_SECRET, '');
      if (/\S/.test(text)) this.pieces.push({ stream: 'text', value: stringLeaf(text) });
    }
  }
}
