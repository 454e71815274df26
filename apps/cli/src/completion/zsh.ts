import type { CommandOutline, Flag, Outline, Value } from './outline.js';
import { shellWord } from './shell-word.js';

/** Escapes what has a meaning in the specifications that `_arguments` and `_describe` take. */
function specText(text: string): string {
  return text.replace(/[\\[\]:]/g, '\\$&');
}

function valueSpec({ name, suggestions }: Value): string {
  if (suggestions === 'files') return `:${specText(name)}:_psdata_files`;
  // zsh evaluates the list.
  const words = suggestions.map((word) => word.replace(/[^\w.-]/g, '\\$&'));
  return `:${specText(name)}:${words.length > 0 ? `(${words.join(' ')})` : ' '}`;
}

/** The star keeps a flag on offer after its first use, since some may be repeated. */
function flagSpec({ name, description, value }: Flag): string {
  const label = `[${specText(description)}]`;
  if (!value) return `*${name}${label}`;
  return `*${name}${name.startsWith('--') ? '=' : '+'}${label}${valueSpec(value)}`;
}

function wordLines(words: readonly string[], indent: number): string {
  return words.map((word) => `${' '.repeat(indent)}${shellWord(word)}`).join('\n');
}

function branchOf({ name, flags, operands }: CommandOutline): string {
  const specs = [
    ...flags.map(flagSpec),
    ...operands.map((operand) => `${operand.repeats ? '*' : ''}${valueSpec(operand)}`),
  ];
  return `    ${shellWord(name)}) specs=(\n${wordLines(specs, 6)}\n    ) ;;`;
}

export function zshScript({ flags, commands }: Outline): string {
  const summaries = commands.map(({ name, description }) => `${name}:${specText(description)}`);
  return `#compdef psdata
# Completes psdata in zsh. Save it as _psdata in a folder of $fpath,
# or load it with: source <(psdata completion zsh)

# To find the folder that is meant, _files would run a command substitution in the word.
_psdata_files() {
  [[ $PREFIX$SUFFIX != *('$('|'\`')* ]] && _files "$@"
}

_psdata_commands() {
  local -a summaries=(
${wordLines(summaries, 4)}
  )
  _describe -t commands command summaries
}

_psdata_command() {
  local curcontext=\${curcontext%:*:*}:psdata-$words[1]:
  local -a specs
  case \${(Q)words[1]} in
${commands.map(branchOf).join('\n')}
    *) return 1 ;;
  esac
  _arguments -S : $specs
}

_psdata() {
  local -a specs=(
${wordLines(flags.map(flagSpec), 4)}
  )
  _arguments -A '-*' : $specs ':command:_psdata_commands' '*::argument:_psdata_command'
}

if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  _psdata "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
  compdef _psdata psdata
fi
`;
}
