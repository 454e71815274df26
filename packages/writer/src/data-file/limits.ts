import { DATA_FILE_LIMITS } from '@psdata/rules/internal';
import type { Warning } from '@psdata/text';

/** What Import-PowerShellDataFile counts. */
export interface DataFileSize {
  /** The keys of the largest table. */
  readonly keys: number;
  /** Each key, string, number, variable, cast, expansion, and statement in `@( )` or `$( )`. */
  readonly nodes: number;
}

// No alternative repeats a group, so a huge string cannot exhaust the matcher's stack.
const TOKEN = /@'[\r\n][^]*?[\r\n]'@|'[^']*'|@\(\)|@[({]|[}="]|\[[^\]]*\]|[^\s,;=(){}'"]+/g;
const IN_DOUBLE_QUOTES = /`[^]|\$\(|"/g;

/** `$([char]0x1b)` is an expansion, a statement, a cast and a number. */
const NODES_PER_ESCAPE = 4;

/** Measures a text that `stringify` wrote. Parsing it would take several times as long as writing it. */
export function measureDataFile(text: string): DataFileSize {
  const tokens = new RegExp(TOKEN);
  const inString = new RegExp(IN_DOUBLE_QUOTES);
  const openTables: number[] = [];
  let keys = 0;
  let nodes = 0;
  for (let match; (match = tokens.exec(text));) {
    const [token] = match;
    if (token === '@{') openTables.push(0);
    else if (token === '=') openTables.push((openTables.pop() ?? 0) + 1);
    else if (token === '}') keys = Math.max(keys, openTables.pop() ?? 0);
    else if (token === '"') {
      let escapes = 0;
      inString.lastIndex = tokens.lastIndex;
      for (let part; (part = inString.exec(text)) && part[0] !== '"';) {
        if (part[0] === '$(') escapes++;
      }
      tokens.lastIndex = inString.lastIndex || text.length;
      nodes += escapes * NODES_PER_ESCAPE || 1;
    }
    // A quoted piece right after another is the same string, with a doubled quote.
    else if (token !== '@()' && text[match.index - 1] !== "'") nodes++;
  }
  return { keys, nodes };
}

/** Says why a text that `stringify` wrote needs `-SkipLimitCheck`, if it does. */
export function dataFileLimitWarning(text: string): Warning | undefined {
  const { keys, nodes } = measureDataFile(text);
  const excess = [
    keys > DATA_FILE_LIMITS.keys &&
      `a table of ${keys} keys (the limit is ${DATA_FILE_LIMITS.keys})`,
    nodes > DATA_FILE_LIMITS.nodes &&
      `${nodes} keys and values (the limit is ${DATA_FILE_LIMITS.nodes})`,
  ].filter(Boolean);
  if (!excess.length) return undefined;
  return {
    code: 'DATA_FILE_LIMIT',
    message: `The data has ${excess.join(' and ')}. Import-PowerShellDataFile needs -SkipLimitCheck to read it, which takes PowerShell 7.2 or later.`,
  };
}
