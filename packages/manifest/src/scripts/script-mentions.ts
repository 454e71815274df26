import { scanScript } from '@psdata/syntax';
import { errorAt, PSDataError, type Range } from '@psdata/text';
import { isNamed, markExternal, type Mention } from '../dependencies/dependency.js';
import { parseRange, rangeWith } from '../dependencies/version-ranges.js';
import type { DependencyOptions } from '../options.js';
import { requiredModules, usedModules } from './directives.js';
import { findScriptInfo, wordsOf, type Word } from './script-info.js';

const FORMS =
  'After a script and a colon, give a minimum such as 1.0, or [1.0], [1.0,2.0] or (,2.0].';

/** `Name`, or `Name:versions`. PowerShellGet takes only ranges that include their ends. */
function requiredScript(text: string, { start, end, text: word }: Word): Mention {
  const [, name = '', written = ''] = /^([^:]*):?(.*)$/.exec(word) ?? [];
  const versions = parseRange(written, 'minimumVersion');
  if (!name || !versions)
    throw errorAt(
      text,
      start,
      'INVALID_DEPENDENCY',
      `This is not a script with a version. ${FORMS}`,
    );
  return {
    dependency: { name, type: 'Script', ...versions, range: { start, end } },
    setVersion(version) {
      const range = rangeWith(written, version.replaceAll(' ', ''));
      if (
        /^(\d[^*]*|(\[\d|\(,).*\d.*\]|\[\d\])$/.test(range) &&
        parseRange(range, 'minimumVersion')
      )
        return [{ start: start + name.length, end, text: `:${range}` }];
      throw new PSDataError('INVALID_EDIT', `A script cannot ask for '${version}'. ${FORMS}`);
    },
  };
}

/** A list of external names marks the dependencies that are declared, and adds those that are not. */
function withExternal(
  declared: readonly Mention[],
  words: readonly Word[],
  type?: string,
): Mention[] {
  const marked = declared.map((mention) =>
    words.some(({ text }) => isNamed(mention, text)) ? markExternal(mention) : mention,
  );
  const added = words
    .filter(({ text }) => !declared.some((mention) => isNamed(mention, text)))
    .map(({ text: name, ...range }) =>
      markExternal({ dependency: { name, ...(type !== undefined && { type }), range } }),
    );
  return [...marked, ...added];
}

function withScriptInfo(text: string, info: Range, modules: readonly Mention[]): Mention[] {
  const scripts = wordsOf(text, info, 'REQUIREDSCRIPTS').map((word) => requiredScript(text, word));
  return [
    ...withExternal(modules, wordsOf(text, info, 'EXTERNALMODULEDEPENDENCIES')),
    ...withExternal(scripts, wordsOf(text, info, 'EXTERNALSCRIPTDEPENDENCIES'), 'Script'),
  ];
}

export function scriptMentions(
  text: string,
  { file = '', onWarning }: DependencyOptions,
): Mention[] {
  const { tokens, isBalanced } = scanScript(text);
  if (!isBalanced) {
    const message =
      'The script has a bracket, a string or a comment that is not closed, which may hide dependencies.';
    onWarning?.({ code: 'INPUT_SKIPPED', message });
  }
  const comments = tokens.filter(({ kind }) => kind === 'comment');
  const modules = [
    ...comments.flatMap((comment) => requiredModules(text, comment)),
    ...usedModules(text, tokens),
  ];
  // Only a .ps1 file is published as a script. In a module, such a comment is a sample.
  const info = /\.psm1$/i.test(file) ? undefined : findScriptInfo(text, tokens);
  const mentions = info ? withScriptInfo(text, info, modules) : modules;
  return mentions.sort((a, b) => a.dependency.range.start - b.dependency.range.start);
}
