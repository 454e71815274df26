export { codeActions } from './features/code-actions.js';
export { completions } from './features/completion.js';
export { diagnostics } from './features/diagnostics.js';
export { foldingRanges } from './features/folding.js';
export { formattingEdits } from './features/formatting.js';
export { hover } from './features/hover.js';
export { documentLinks } from './features/links.js';
export { documentSymbols } from './features/outline.js';
export { parseText, type ParsedText, type TextOptions } from './parsed-text.js';
