// macOS has bash 3.2, so the script uses no associative arrays and can do without `compopt`.
import type { CommandOutline, Outline } from './outline.js';
import { shellWord } from './shell-word.js';
import type { Suggestions } from './suggestions.js';

function branch(pattern: string, suggestions: Suggestions): string {
  const answer =
    suggestions === 'files' ? 'files=1' : `offers=(${suggestions.map(shellWord).join(' ')})`;
  return `    ${pattern}) ${answer} ;;`;
}

function branchesOf({ name, flags, operands }: Omit<CommandOutline, 'description'>): string[] {
  const place = (key: string | number): string => shellWord(`${name} ${key}`);
  const flagNames = flags.map((flag) => flag.name);
  return [
    branch(place('flags'), flagNames),
    ...flags.flatMap((flag) =>
      flag.value ? branch(place(flag.name), flag.value.suggestions) : [],
    ),
    ...operands.map(({ suggestions, repeats }, index) =>
      branch(repeats ? `${place('')}[0-9]*` : place(index), suggestions),
    ),
  ];
}

export function bashScript({ flags, commands }: Outline): string {
  const suggestions = commands.map(({ name }) => name);
  const top = { name: '', flags, operands: [{ name: 'command', suggestions, repeats: false }] };
  return `# Completes psdata in bash. Load it with: eval "$(psdata completion bash)"

# Sets offers or files, for a command and a place: "flags", a flag, or the index of an operand.
# Fails for a flag that takes no value.
_psdata_look_up() {
  offers=() files=
  case "$1 $2" in
${[top, ...commands].flatMap(branchesOf).join('\n')}
    *) return 1 ;;
  esac
}

# Sets words to the line up to the cursor. Bash splits at = and : too, which this undoes.
_psdata_read_words() {
  local rest=\${COMP_LINE:0:COMP_POINT} index gap piece last=-1
  for ((index = 0; index <= COMP_CWORD; index++)); do
    gap=\${rest%%[![:space:]]*}
    rest=\${rest:\${#gap}}
    piece=\${rest:0:\${#COMP_WORDS[index]}}
    rest=\${rest:\${#piece}}
    if [[ $index == 0 || $gap ]]; then last=$((last + 1)); fi
    words[last]=\${words[last]-}$piece
  done
}

_psdata() {
  local words offers files word command= operand=0 awaited= flags_ended= lead=
  local redirection='^[0-9&]?[<>]'
  words=() offers=() COMPREPLY=()
  _psdata_read_words
  local index last=$((\${#words[@]} - 1))
  for ((index = 1; index < last; index++)); do
    word=\${words[index]//[\\"\\']/}
    if [[ \${words[index]} =~ $redirection ]]; then
      if [[ $word == *[\\<\\>] ]]; then index=$((index + 1)); fi
    elif [[ $awaited ]]; then awaited=
    elif [[ ! $flags_ended && $word == -- ]]; then flags_ended=1
    elif [[ ! $flags_ended && $word == -?* ]]; then
      if _psdata_look_up "$command" "$word"; then awaited=$word; fi
    elif [[ $command ]]; then operand=$((operand + 1))
    else command=$word
    fi
  done

  word=\${words[last]//[\\"\\']/}
  if [[ $index -gt $last || \${words[last]} =~ $redirection ]]; then files=1
  elif [[ $awaited ]]; then _psdata_look_up "$command" "$awaited"
  elif [[ $flags_ended || $word != -* ]]; then _psdata_look_up "$command" "$operand"
  elif [[ $word == --*=* ]]; then
    lead=\${word%%=*}=
    _psdata_look_up "$command" "\${word%%=*}"
  else _psdata_look_up "$command" flags
  fi

  # When there is no reply, "-o default" has bash complete and quote the names of files.
  if [[ $files ]]; then return 0; fi
  if type compopt &>/dev/null; then compopt +o default; fi
  # Bash replaces only $2, the end of the word.
  local offer kept=\${word%"$2"}
  for offer in \${offers[@]+"\${offers[@]}"}; do
    offer=$lead$offer
    if [[ $offer == "$word"* ]]; then
      printf -v offer %q "\${offer:\${#kept}}"
      COMPREPLY+=("$offer")
    fi
  done
}

complete -o default -F _psdata psdata
`;
}
