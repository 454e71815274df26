import type { Value } from '@psdata/model/internal';
import type { SyntaxTree, Token } from '@psdata/syntax';
import { LineMap } from '@psdata/text';
import { needsPowerShell7 } from '../manifest/editions.js';
import { evaluateManifest, manifestOf, type EvaluatedManifest } from '../manifest/evaluate.js';
import type { CheckOptions } from '../options.js';
import { parseInput } from './input.js';
import { judgeLanguage, type LanguageVerdict } from './language.js';
import { loaderOf, type Loader } from './loader.js';
import { soundSyntax, type SoundSyntax } from './sound-syntax.js';
import { valueFailures } from './value-failures.js';

/** All that the rules know of a file. Each part is worked out once. */
export interface RuleContext extends SoundSyntax, LanguageVerdict {
  readonly file: string | undefined;
  readonly text: string;
  readonly lines: LineMap;
  readonly tokens: readonly Token[];
  /** The encoding of bytes that have no BOM. A string has no encoding to check. */
  readonly unmarkedEncoding: string | undefined;
  readonly loader: Loader;
  /** The values that a module manifest gives, if it can be evaluated. */
  readonly output: readonly Value[] | undefined;
  /** Undefined unless the file is a module manifest that gives one table. */
  readonly manifest: EvaluatedManifest | undefined;
  /** False for a manifest that rules out Windows PowerShell 5.1, or may do so in damaged text. */
  readonly targetsWindowsPowerShell: boolean;
}

export function createContext(
  input: string | Uint8Array | SyntaxTree,
  options: CheckOptions,
): RuleContext {
  const { file, maxDepth, maxSize } = options;
  const { tree, unmarkedEncoding, failure } = parseInput(input, options);
  const { text = '', tokens = [] } = tree ?? {};
  const lines = new LineMap(text);
  const syntax = soundSyntax(tree, lines, maxDepth);
  const loader = loaderOf(tree?.root ?? syntax.root, syntax, options);
  const verdict = judgeLanguage(syntax, loader);

  const limits = { maxDepth, maxSize };
  const output = loader === 'manifest' ? evaluateManifest(text, syntax.root, limits) : undefined;
  const manifest = output && manifestOf(output);
  const ofValues = valueFailures(text, lines, verdict.evaluated, limits);
  return {
    ...{ file, text, lines, tokens, unmarkedEncoding, loader, output, manifest },
    ...syntax,
    ...verdict,
    failures: [...(failure ? [failure] : []), ...syntax.failures, ...ofValues],
    targetsWindowsPowerShell: !manifest || !(syntax.isDamaged || needsPowerShell7(manifest)),
  };
}
