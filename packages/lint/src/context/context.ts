import type { Value } from '@psdata/model/internal';
import type { SyntaxTree } from '@psdata/syntax';
import type { Tokens } from '@psdata/syntax/internal';
import { LineMap } from '@psdata/text';
import { needsPowerShell7 } from '../manifest/editions.js';
import { manifestOf, type EvaluatedManifest } from '../manifest/evaluate.js';
import type { CheckOptions } from '../options.js';
import type { FileKind } from '../schemas/shipped/index.js';
import { dataOf, evaluateFile, IN_OWN_FOLDER } from './evaluate-file.js';
import { fileKindOf } from './file-kind.js';
import { ignoreCommentsOf, type IgnoreComment } from './ignore-comments.js';
import { parseInput, type ParsedInput } from './input.js';
import { judgeLanguage, type LanguageVerdict } from './language.js';
import { keysOf, loaderOf, mainTableOf, type Loader } from './loader.js';
import { soundSyntax, type SoundSyntax } from './sound-syntax.js';
import { translationOf, type TablePair } from './translation.js';
import { valueFailures } from './value-failures.js';

/** All that the rules know of a file. Each part is worked out once. */
export interface RuleContext
  extends
    SoundSyntax,
    LanguageVerdict,
    Pick<CheckOptions, 'file' | 'files' | 'publish' | 'schema'> {
  readonly text: string;
  readonly lines: LineMap;
  readonly tokens: Tokens;
  /** The encoding of bytes that have no BOM. A string has no encoding to check. */
  readonly unmarkedEncoding: string | undefined;
  readonly loader: Loader;
  readonly kind: FileKind | undefined;
  readonly ignoreComments: readonly IgnoreComment[];
  readonly ruleCodes: readonly string[];
  /** The data of the file, in which what is damaged or depends on the machine is unresolved. It is evaluated when first asked for. */
  readonly data: () => Value | undefined;
  /** Its tables beside those of the file that it translates. */
  readonly translation: readonly TablePair[];
  /** The values that a module manifest gives, if it can be evaluated. */
  readonly output: readonly Value[] | undefined;
  /** Undefined unless the file is a module manifest that gives one table. */
  readonly manifest: EvaluatedManifest | undefined;
  /** False for a manifest that rules out Windows PowerShell 5.1, or may do so in damaged text. */
  readonly targetsWindowsPowerShell: boolean;
}

interface Recognised
  extends ParsedInput, Pick<RuleContext, 'text' | 'tokens' | 'lines' | 'loader' | 'kind'> {
  readonly syntax: SoundSyntax;
}

/** Parses a file and tells what it is for, without evaluating it. */
export function recognise(
  input: string | Uint8Array | SyntaxTree,
  options: CheckOptions,
): Recognised {
  const parsed = parseInput(input, options);
  const { text = '', tokens = [], root } = parsed.tree ?? {};
  const lines = new LineMap(text);
  const syntax = soundSyntax(parsed.tree, lines, options.maxDepth);
  const table = mainTableOf(root ?? syntax.root, syntax);
  const loader = loaderOf(table, syntax, options);
  const kind = fileKindOf(loader, keysOf(table), options.file);
  return { ...parsed, text, tokens, lines, syntax, loader, kind };
}

export function createContext(
  input: string | Uint8Array | SyntaxTree,
  options: CheckOptions,
  ruleCodes: readonly string[],
): RuleContext {
  const { file, files, publish, schema, maxDepth, maxSize } = options;
  const { text, tokens, lines, syntax, loader, kind, unmarkedEncoding, failure } = recognise(
    input,
    options,
  );
  const verdict = judgeLanguage(syntax, loader);

  const limits = { maxDepth, maxSize };
  // To look for a module's files, paths must be known.
  const variables = publish ? IN_OWN_FOLDER : {};
  let evaluated: { output: readonly Value[] | undefined } | undefined;
  const evaluate = (): readonly Value[] | undefined =>
    (evaluated ??= { output: evaluateFile(text, syntax.root, { ...limits, variables }) }).output;
  const data = (): Value | undefined => dataOf(evaluate(), syntax.root);
  const output = loader === 'manifest' ? evaluate() : undefined;
  const manifest = output && manifestOf(output);
  const ofValues = valueFailures(text, lines, verdict.evaluated, limits);
  return {
    ...{ file, files, publish, schema, ruleCodes },
    ...{ text, lines, tokens, unmarkedEncoding, loader, kind, output, manifest },
    ignoreComments:
      options.allowIgnoreComments === false ? [] : ignoreCommentsOf(text, tokens, lines),
    data,
    translation: syntax.isDamaged ? [] : translationOf(data, options),
    ...syntax,
    ...verdict,
    failures: [...(failure ? [failure] : []), ...syntax.failures, ...ofValues],
    targetsWindowsPowerShell: !manifest || !(syntax.isDamaged || needsPowerShell7(manifest)),
  };
}
