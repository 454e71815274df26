export { codeActions } from './features/code-actions.js';
export { complete } from './features/completion.js';
export { diagnose } from './features/diagnostics.js';
export { foldingRanges } from './features/folding.js';
export { formatText } from './features/formatting.js';
export { hover } from './features/hover.js';
export { links } from './features/links.js';
export { outline } from './features/outline.js';
export { parseText, type ParsedText, type TextOptions } from './parsed-text.js';
