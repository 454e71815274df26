import { applyEdits, errorAt, nearestName, PSDataError, type TextEdit } from '@psdata/text';
import { outputFor, textOf, type Output } from '../input.js';
import type { DependencyOptions } from '../options.js';
import { isNamed, type Mention } from './dependency.js';
import { mentionsIn } from './list-dependencies.js';
import { acceptsNone } from './version-ranges.js';

/** What a version, a range or the name of a branch is made of. None of it can end a string or a comment. */
const VERSION_TEXT = /^[\w.*+/[(,][\w.*+/[\](), -]*$/;

function notFound(name: string, mentions: readonly Mention[]): PSDataError {
  const nearest = nearestName(
    name,
    mentions.map(({ dependency }) => dependency.name),
  );
  const advice = nearest === undefined ? '' : ` Did you mean ${nearest}?`;
  return new PSDataError('NO_MATCH', `${name} is not a dependency of this file.${advice}`);
}

function refusal(text: string, { dependency }: Mention, reason: string | PSDataError): PSDataError {
  return errorAt(text, dependency.range.start, 'INVALID_EDIT', reason);
}

function editsFor(text: string, mention: Mention, version: string): TextEdit[] {
  try {
    if (mention.setVersion) return mention.setVersion(version);
  } catch (error) {
    throw error instanceof PSDataError ? refusal(text, mention, error) : error;
  }
  const reason =
    'This list holds only names. To ask for a version, name the module in #Requires -Modules, or the script in .REQUIREDSCRIPTS.';
  throw refusal(text, mention, reason);
}

/** Reads the edited text, which must name the same dependencies and leave each a version to pick. */
function verify(
  text: string,
  edited: string,
  mentions: readonly Mention[],
  name: string,
  options: DependencyOptions,
): void {
  const after = mentionsIn(edited, { ...options, onWarning: undefined });
  mentions.forEach((mention, index) => {
    const now = after[index]?.dependency;
    if (now?.name !== mention.dependency.name)
      throw refusal(
        text,
        mention,
        'With that version this would no longer be read as a dependency.',
      );
    if (!isNamed(mention, name) || !acceptsNone(now)) return;
    const reason = `No version would fit: the minimum would be ${now.minimumVersion ?? ''}, and the maximum ${now.maximumVersion ?? ''}. Raise the maximum too.`;
    throw refusal(text, mention, reason);
  });
}

/**
 * Changes the version of a dependency, wherever the input names it, and nothing else. That is its
 * exact version, else its minimum, else its maximum. Bytes come back in their encoding.
 */
export function setDependency<Given extends string | Uint8Array>(
  input: Given,
  name: string,
  version: string,
  options: DependencyOptions = {},
): Output<Given> {
  const text = textOf(input, options);
  if (typeof name !== 'string' || typeof version !== 'string' || !VERSION_TEXT.test(version)) {
    const reason =
      'Give the name of a dependency, and a version such as 1.2.3 or a range such as [1.0,2.0).';
    throw new PSDataError('INVALID_OPTION', reason);
  }
  const mentions = mentionsIn(text, options);
  const named = mentions.filter((mention) => isNamed(mention, name));
  if (named.length === 0) throw notFound(name, mentions);
  const edited = applyEdits(
    text,
    named.flatMap((mention) => editsFor(text, mention, version)),
  );
  verify(text, edited, mentions, name, options);
  return outputFor(input, text, edited, options);
}
