// What can be seen of a script's functions without running it.
import { scanScript, type ScriptToken } from '@psdata/syntax';

export interface ScriptFacts {
  /** `depth` is 0 for one that is not inside any block. */
  readonly functions: readonly { readonly name: string; readonly depth: number }[];
  /** Whether it runs other script files. */
  readonly loadsFiles: boolean;
  /** Whether it may get functions that no script of its module spells out. */
  readonly isOpaque: boolean;
  /** For each Export-ModuleMember, its patterns for functions. Undefined where they are computed. */
  readonly exports: readonly (readonly string[] | undefined)[];
}

interface Token extends ScriptToken {
  readonly text: string;
}

const IMPORTS =
  /^(Import-(Module|PSSession)|ipmo|New-Module|Invoke-Expression|iex)$|scriptblock\]::Create|\.InvokeScript|\.NewScriptBlock/i;
const MAKES_FUNCTIONS = /(^|[\s'"${])function:|\bfunction\s+(\w+:)?[\w-]*[${]\S/i;

function startsStatement(previous: Token | undefined): boolean {
  return !previous || /^(newline|open|close|punctuation)$/.test(previous.kind);
}

function argumentsAfter(tokens: readonly Token[], index: number): Token[] {
  const { depth } = tokens[index] as Token;
  let end = index + 1;
  for (let token = tokens[end]; token; token = tokens[++end]) {
    const endsLine = token.kind === 'newline' && tokens[end - 1]?.text !== ',';
    if (token.depth < depth || (token.depth === depth && (endsLine || token.text === ';'))) break;
  }
  return tokens
    .slice(index + 1, end)
    .filter(({ kind }) => kind === 'word' || kind === 'string' || kind === 'open');
}

function exportedFunctions(tokens: readonly Token[], index: number): string[] | undefined {
  if (tokens[index - 1]?.text === '|' || tokens[index - 2]?.text === '|') return undefined;
  const patterns: string[] = [];
  let isFunction = true;
  let isInBrackets = false;
  for (const { kind, text } of argumentsAfter(tokens, index)) {
    if (kind === 'word' && /^(@|-\w+:.)/.test(text)) return undefined;
    if (kind === 'word' && text.startsWith('-')) isFunction = /^-f/i.test(text);
    else if (!isFunction) continue;
    else if (text === '@(') isInBrackets = true;
    else {
      const [, , pattern] = /^(['"]?)([\w*?.-]+)\1$/.exec(text) ?? [];
      // A word inside brackets is a command.
      if (pattern === undefined || (kind === 'word' && isInBrackets)) return undefined;
      patterns.push(pattern);
    }
  }
  return patterns;
}

/** `isEntry` is for a file that the manifest names. Only there is a function likely to be called during the import. */
export function factsOf(script: string, isEntry: boolean): ScriptFacts {
  const scanned = scanScript(script);
  const tokens = scanned.tokens
    .filter(({ kind }) => kind !== 'comment')
    .map((token): Token => ({ ...token, text: script.slice(token.start, token.end) }));
  const functions: ScriptFacts['functions'][number][] = [];
  const exports: ScriptFacts['exports'][number][] = [];
  let [loadsFiles, isOpaque] = [false, !scanned.isBalanced];
  tokens.forEach(({ kind, text, depth }, index) => {
    isOpaque ||= MAKES_FUNCTIONS.test(text) || (isEntry && /(^|['"\\/])\.\.($|['"\\/])/.test(text));
    if (kind === 'word' && (isEntry || !depth)) isOpaque ||= IMPORTS.test(text);
    if (!startsStatement(tokens[index - 1])) return;
    loadsFiles ||= /^(&|\.$|\.[$\\/.]|using$)/i.test(text);
    if (/^(.*\\)?Export-ModuleMember$/i.test(text)) exports.push(exportedFunctions(tokens, index));
    if (kind !== 'word' || !/^(function|filter|workflow|configuration)$/i.test(text)) return;
    const name = tokens.slice(index + 1, index + 4).find((token) => token.kind !== 'newline');
    if (name?.kind === 'word')
      functions.push({ name: name.text.replace(/^(global|script|local|private):/i, ''), depth });
  });
  return { functions, loadsFiles, isOpaque, exports };
}
