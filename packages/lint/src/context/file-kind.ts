// Which of the shipped schemas a file is meant to fit.
import { isAmong } from '../manifest/keys.js';
import type { FileKind } from '../schemas/shipped/index.js';
import { scriptAnalyzer } from '../schemas/shipped/script-analyzer.js';
import type { Loader } from './loader.js';

const ANALYZER_KEYS = Object.keys(scriptAnalyzer.properties ?? {});

/** Other files have `Rules` and `Severity` too, so those two alone tell nothing. */
function looksLikeAnalyzerSettings(keys: readonly string[]): boolean {
  // With more, half of them cannot be known ones.
  if (keys.length > 2 * ANALYZER_KEYS.length) return false;
  const known = keys.filter((key) => isAmong(key, ANALYZER_KEYS));
  return (
    known.length * 2 >= keys.length && known.some((key) => !isAmong(key, ['Rules', 'Severity']))
  );
}

export function fileKindOf(
  loader: Loader,
  keys: readonly string[],
  file = '',
): FileKind | undefined {
  if (loader === 'manifest') return loader;
  if (/\.pssc$/i.test(file)) return 'sessionConfiguration';
  if (/\.psrc$/i.test(file)) return 'roleCapability';
  const isNamed =
    /(^|[\\/.-])(PS)?ScriptAnalyzer(Settings)?\.psd1$|analyzer[._-]?settings\.psd1$/i.test(file);
  return loader === 'unknown' && (isNamed || looksLikeAnalyzerSettings(keys))
    ? 'scriptAnalyzer'
    : undefined;
}
