/** The libraries speak of their options. Whole phrases are matched, so that users' names stay. */
const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/\bmaxDepth(?= \(\d)/g, '--max-depth'],
  [/\bmaxSize(?= \(\d)/g, '--max-size'],
  [/\bvariables: \{ '(.*?)': \.\.\. \}/g, '--var $1=VALUE'],
  [/\bunresolved: 'keep'/g, '--unresolved keep'],
  [/\bThe option explicit\b/g, '--explicit'],
  [/\bThe option fullTypeName\b/g, '--full-type-name'],
  [/\blanguageMode(?=:? (to )?')/g, '--language-mode'],
  [/\bname its encoding\./g, 'name its encoding with --encoding.'],
  [/\bRemove the reference back to it\./g, 'Pick a part with psdata get, or use psdata inspect.'],
  [
    /\bLeave the SecureString out, or replace it\./g,
    'Use psdata get for the other values, or psdata inspect.',
  ],
];

export function inFlagWords(message: string): string {
  return PHRASES.reduce((text, [phrase, flag]) => text.replace(phrase, flag), message);
}
