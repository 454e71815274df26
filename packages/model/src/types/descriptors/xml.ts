// Checks a document and spells it as .NET's OuterXml does. One with a DOCTYPE is refused.
import type { TypeDescriptor, TypeInfo } from '../descriptor.js';

const NAME = /^([\p{L}_][\p{L}\p{M}\p{Nd}_.·-]*(:(?!$)|$)){1,2}$/u;
const PIECE =
  /[^<]+|<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?([^ \t\n?]+)(?:[ \t\n]([^]*?))?\?>|<\/([^ \t\n>]+)[ \t\n]*>|<([^ \t\n/>]+)/y;
const ATTRIBUTE = /[ \t\n]+([^ \t\n=>]+)[ \t\n]*=[ \t\n]*("[^"<]*"|'[^'<]*')/y;
const TAG_END = /[ \t\n]*(\/?)>/y;
const DECLARATION = /^version="1\.0"( encoding="[\w.-]+")?( standalone="(yes|no)")?$/;
const ENTITIES: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
};

interface OpenElement {
  readonly name: string;
  readonly keepsSpace: boolean;
  /** The namespace prefixes that come into scope with it. */
  readonly prefixes: readonly string[];
}

/** Replaces references, and escapes again only what `special` matches. Undefined for a bad one. */
function respell(text: string, special: RegExp): string | undefined {
  const faults: string[] = [];
  const plain = text.replace(
    /&(?:(amp|lt|gt|quot|apos);|#(\d+|x[\da-fA-F]+);)?/g,
    (all, name?: string, number?: string) => {
      const code = Number(`0${number ?? 'none'}`);
      if (!name && !(code <= 0x10ffff)) faults.push(all);
      return name ? (ENTITIES[name] as string) : faults.length ? '' : String.fromCodePoint(code);
    },
  );
  if (faults.length || /\p{Cs}/u.test(plain)) return undefined;
  return plain.replace(special, (character) => {
    const name = Object.keys(ENTITIES).find((key) => ENTITIES[key] === character);
    return `&${name ?? `#x${character.charCodeAt(0).toString(16).toUpperCase()}`};`;
  });
}

function outerXml(written: string): string | undefined {
  if (/[\0-\b\v\f\x0e-\x1f\ufffe\uffff\p{Cs}]/u.test(written)) return undefined;
  const source = written.replace(/\r\n?/g, '\n');
  const open: OpenElement[] = [];
  const inScope = new Set(['xml', 'xmlns']);
  let at = 0;
  let roots = 0;

  function take(pattern: RegExp): readonly (string | undefined)[] {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (match) at = pattern.lastIndex;
    return match ?? [];
  }

  function close(): string | undefined {
    const element = open.pop();
    element?.prefixes.forEach((prefix) => inScope.delete(prefix));
    return element?.name;
  }

  function startTag(name: string): string | undefined {
    const attributes = new Map<string, string>();
    for (;;) {
      const [, key, quoted = ''] = take(ATTRIBUTE);
      if (!key) break;
      const value = respell(
        quoted.slice(1, -1).replace(/[\t\n]/g, ' '),
        /[&<>"\0-\b\n-\x1f\ufffe\uffff]/g,
      );
      if (value === undefined || attributes.has(key)) return undefined;
      attributes.set(key, value);
    }
    const names = [name, ...attributes.keys()];
    const prefixes = names
      .flatMap((key) => /^xmlns:(.*)/.exec(key)?.[1] ?? [])
      .filter((prefix) => !inScope.has(prefix));
    prefixes.forEach((prefix) => inScope.add(prefix));
    const isBound = (key: string): boolean => inScope.has(/^(.*):/.exec(key)?.[1] ?? 'xml');
    const [, slash] = take(TAG_END);
    if (slash === undefined || !names.every((key) => NAME.test(key) && isBound(key)))
      return undefined;
    if (!open.length) roots++;
    const space = attributes.get('xml:space');
    open.push({
      name,
      prefixes,
      keepsSpace: space ? space === 'preserve' : open.at(-1)?.keepsSpace === true,
    });
    if (slash) close();
    const spelled = Array.from(attributes, ([key, value]) => ` ${key}="${value}"`).join('');
    return `<${name}${spelled}${slash && ' /'}>`;
  }

  function instruction(target: string, data: string, isFirst: boolean): string | undefined {
    if (!/^xml$/i.test(target))
      return NAME.test(target) ? `<?${target} ${data.replace(/^[ \t\n]+/, '')}?>` : undefined;
    const settings = data.replace(/\s+/g, ' ').trim().replace(/ ?= ?/g, '=').replaceAll("'", '"');
    return isFirst && target === 'xml' && DECLARATION.test(settings)
      ? `<?xml ${settings}?>`
      : undefined;
  }

  function nextPiece(): string | undefined {
    const isFirst = at === 0;
    const [piece, target, data = '', closed, opened] = take(PIECE);
    if (opened) return startTag(opened);
    if (closed) return close() === closed ? `</${closed}>` : undefined;
    if (target) return instruction(target, data, isFirst);
    if (!piece) return undefined;
    if (piece.startsWith('<!--')) return piece.slice(4, -2).includes('--') ? undefined : piece;
    if (!open.length) return /[^ \t\n]/.test(piece) ? undefined : '';
    if (piece.startsWith('<')) return piece;
    const text = piece.includes(']]>')
      ? undefined
      : respell(piece, /[&<>\0-\b\v\f\x0e-\x1f\ufffe\uffff]/g);
    return text === undefined || open.at(-1)?.keepsSpace || /[^ \t\r\n]/.test(text) ? text : '';
  }

  const pieces: string[] = [];
  while (at < source.length) {
    const piece = nextPiece();
    if (piece === undefined) return undefined;
    pieces.push(piece);
  }
  return !open.length && roots === (source ? 1 : 0) ? pieces.join('') : undefined;
}

const XML_DOCUMENT = 'System.Xml.XmlDocument';

export const xmlInfo: TypeInfo = {
  name: XML_DOCUMENT,
  aliases: ['xml'],
  languageMode: 'constrained',
};

export const xml: TypeDescriptor = {
  info: xmlInfo,
  cost: 16,
  parse: outerXml,
  advice: "Write it in the form '<a>well formed, with no DOCTYPE</a>'.",
  toText: () => XML_DOCUMENT,
  isComparedByReference: true,
  hasIndexer: true,
  clixml: { tag: 'XD', content: 'document' },
};
