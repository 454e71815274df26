// The libraries give advice in terms of their options. Here it is worded in terms of flags.
import { formats } from '@psdata/formats';
import type { Explanation, Hint, HintKind } from '@psdata/text';

/** One way to word a hint. It is used only by a command that has the `flag` and lacks `without`. */
interface Advice {
  readonly flag?: string;
  readonly without?: string;
  readonly text: string;
}

function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

function formatAdvice(format: string | undefined): Advice[] {
  if (format === undefined)
    return [{ flag: '--from', text: `Name it with --from: ${Object.keys(formats).join(', ')}.` }];
  if (format === 'variables')
    return [{ flag: '--from', text: 'To read the variables as one map, use --from variables.' }];
  const asValue = format === 'psd1' ? [{ flag: '--expr', text: 'Give it with --expr.' }] : [];
  return [{ flag: '--from', text: `To read it as it is, use --from ${format}.` }, ...asValue];
}

const ADVICE: Readonly<Record<HintKind, (subject: string | undefined) => Advice | Advice[]>> = {
  'raise-max-depth': () => ({ flag: '--max-depth', text: 'Raise --max-depth if it is meant.' }),
  'raise-max-size': () => ({ flag: '--max-size', text: 'Raise --max-size if it is meant.' }),
  'name-encoding': () => ({
    flag: '--encoding',
    text: 'If that is wrong, name its encoding with --encoding.',
  }),
  'supply-variable': (name = 'NAME') => ({
    flag: '--var',
    text: `Supply one with --var ${name}=VALUE.`,
  }),
  'keep-unresolved': () => ({
    flag: '--unresolved',
    text: 'To keep its text, use --unresolved keep.',
  }),
  'allow-casts': (option) => ({
    flag: '--language-mode',
    text: option
      ? `To use ${flagOf(option)}, set --language-mode to constrained or full.`
      : 'To keep it, use --language-mode constrained.',
  }),
  'break-cycle': () => [
    { flag: '--cycles', text: 'To leave out such references, use --cycles omit.' },
    { flag: '--select', text: 'To pick properties, use --select.' },
    { without: '--cycles', text: 'Pick a part with psdata get, or use psdata inspect.' },
  ],
  'omit-secret': () => [
    { flag: '--secrets', text: 'To write a placeholder, use --secrets redact.' },
    { flag: '--select', text: 'To pick properties, use --select.' },
    { without: '--secrets', text: 'Use psdata get for the other values, or psdata inspect.' },
  ],
  'key-as-text': () => [
    { flag: '--cycles', text: 'To write its text instead, use --cycles omit.' },
    { flag: '--select', text: 'To pick properties, use --select.' },
  ],
  'name-format': formatAdvice,
  'name-delimiter': () => ({
    flag: '--delimiter',
    text: 'To say what separates the cells, use --delimiter.',
  }),
  'name-date-order': () => ({
    flag: '--date-order',
    text: 'Say which it is with --date-order mdy or dmy.',
  }),
  'keep-formulas': () => ({
    flag: '--no-escape-formulas',
    text: '--no-escape-formulas turns this off.',
  }),
  'take-whole-objects': () => ({
    flag: '--stream',
    text: 'To take its complete objects, use --stream output.',
  }),
  'take-all-streams': () => ({ flag: '--stream', text: 'See them with --stream all.' }),
  'pick-flat-part': (option) => [
    ...(option ? [{ flag: '--join-lists', text: 'To join its items, use --join-lists ";".' }] : []),
    { flag: '--flatten', text: 'To spread it over columns, use --flatten.' },
    { flag: '--select', text: 'To leave it out, name the columns to keep with --select.' },
  ],
};

function wordHint({ kind, subject }: Hint, flags: readonly string[]): string[] {
  return [ADVICE[kind](subject)]
    .flat()
    .filter(({ flag }) => flag === undefined || flags.includes(flag))
    .filter(({ without }) => without === undefined || !flags.includes(without))
    .map(({ text }) => text);
}

/** The message of an error, a warning or a diagnostic, for a command that has these flags. */
export function wordMessage(
  { message, problem = message, hints = [] }: { readonly message: string } & Partial<Explanation>,
  flags: readonly string[],
): string {
  return [problem, ...hints.flatMap((hint) => wordHint(hint, flags))].join(' ');
}
