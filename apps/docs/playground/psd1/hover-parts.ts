export interface HoverParts {
  readonly code: string | undefined;
  readonly paragraphs: readonly string[];
}

/** A hover's Markdown is at most one code block, and then paragraphs with their punctuation escaped. */
export function hoverParts(markdown: string): HoverParts {
  const [block = '', , code] = /^(`{3,})\w*\n([^]*?)\n\1/.exec(markdown) ?? [];
  const paragraphs = markdown.slice(block.length).split('\n\n').filter(Boolean);
  return { code, paragraphs: paragraphs.map((text) => text.replace(/\\(.)/g, '$1')) };
}
