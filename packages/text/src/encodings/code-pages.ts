// The characters of code pages of one or two bytes, as Windows has them.
import { CONSOLE_CODE_PAGES } from './console-code-pages.js';

/** A character's UTF-16 unit by its code: a byte, or a lead byte times 256 plus a trail byte. */
export type CodePage = Uint16Array;

export const NO_CHARACTER = 0xfffd;

function put(page: CodePage, firstCode: number, characters: string): void {
  for (let index = 0; index < characters.length; index++)
    page[firstCode + index] = characters.charCodeAt(index);
}

/** Windows gives the syllables that EUC-KR lacks, in their order, the codes below EUC-KR's own. */
function addUnifiedHangul(page: CodePage): void {
  page.fill(NO_CHARACTER, 0x81, 0xa1);
  put(page, 0xa2e6, '€®');
  const standard = new Set(page.filter((_, code) => code >= 0xb0a1 && (code & 0xff) > 0xa0));
  let syllable = 0xac00;
  for (let code = 0x8141; code <= 0xc652; code++) {
    const trail = code & 0xff;
    const isHigh = trail > 0x80 && trail <= (code < 0xa100 ? 0xfe : 0xa0);
    if (!isHigh && !/[A-Za-z]/.test(String.fromCharCode(trail))) continue;
    while (standard.has(syllable)) syllable++;
    page[code] = syllable++;
  }
}

/** Where some releases of Node differ from Windows. */
const CORRECTIONS: Readonly<Record<string, (page: CodePage) => void>> = {
  'windows-1252': (page) => put(page, 0x80, '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'),
  'windows-1255': (page) => put(page, 0xca, '\u05ba'),
  shift_jis(page) {
    for (const control of [0x1a, 0x1c, 0x7f, 0x80]) page[control] = control;
  },
  'euc-kr': addUnifiedHangul,
};

/** Asks the engine about every byte, and about every pair that starts with an incomplete one. */
function askEngine(page: CodePage, encoding: string): void {
  const decoder = new TextDecoder(encoding);
  const learn = (code: number, ...bytes: number[]): boolean => {
    const text = decoder.decode(Uint8Array.from(bytes));
    if (text.length === 1) put(page, code, text);
    return page[code] !== NO_CHARACTER;
  };
  for (let lead = 0; lead < 256; lead++) {
    if (learn(lead, lead) || lead < 0x80) continue;
    for (let trail = 0; trail < 256; trail++) learn(lead * 256 + trail, lead, trail);
  }
}

function makeCodePage(encoding: string): CodePage {
  const page = new Uint16Array(0x10000).fill(NO_CHARACTER);
  const upperHalf = CONSOLE_CODE_PAGES[encoding];
  if (upperHalf) {
    for (let byte = 0; byte < 0x80; byte++) page[byte] = byte;
    put(page, 0x80, upperHalf);
  } else askEngine(page, encoding);
  CORRECTIONS[encoding]?.(page);
  return page;
}

const codePages = /* @__PURE__ */ new Map<string, CodePage>();

export function codePage(encoding: string): CodePage {
  const page = codePages.get(encoding) ?? makeCodePage(encoding);
  codePages.set(encoding, page);
  return page;
}

/** Whether the engine's own decoder is missing or cannot be trusted. */
export function needsCodePage(encoding: string): boolean {
  return encoding in CONSOLE_CODE_PAGES || encoding in CORRECTIONS;
}
