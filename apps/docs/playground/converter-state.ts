// Which text is the input, which formats the two panes have, and what follows from that.
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import { defaultControls, writerOptions } from './controls.js';
import { convert, isPowerShell, type Conversion } from './convert.js';
import { EXAMPLES, type Example } from './examples.js';
import { FORMATS, type Language } from './formats.js';
import { latest } from './loading.js';
import type { Kind } from './psd1/kinds.js';
import type { TypedText } from './read.js';

/** In psd1, a here-string may quote the header. */
function isCapture({ text }: TypedText): boolean {
  return /^#< CLIXML\s*$/m.test(text) && !/^\s*@/.test(text);
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type
export function useConverter() {
  const input = shallowRef<TypedText>(EXAMPLES[0]);
  /** They always differ, and one is that of the input. */
  const languages = ref<[Language, Language]>(['json', 'psd1']);
  const kind = ref<Kind>('detect');
  const controls = reactive(defaultControls());
  const keepsUnresolved = ref(false);
  const rewrite = ref(false);
  /** After an error, the other side keeps its last text. */
  const shown = reactive<Conversion['texts']>({ [input.value.language]: input.value.text });

  const otherThan = (language: Language): Language =>
    languages.value[languages.value[0] === language ? 1 : 0];

  const conversion = latest(() =>
    convert(input.value, {
      to: otherThan(input.value.language),
      kind: kind.value,
      writer: writerOptions(controls),
      unresolved: keepsUnresolved.value ? 'keep' : 'error',
      rewrite: rewrite.value,
    }),
  );
  watch(conversion, (result) => Object.assign(shown, result?.texts), { flush: 'sync' });
  watch(controls, () => {
    const { language } = input.value;
    rewrite.value = isPowerShell(language) && !isPowerShell(otherThan(language));
  });

  function take(next: TypedText): void {
    input.value = next;
    shown[next.language] = next.text;
    rewrite.value = false;
  }

  /** Gives the pane of `language` the format `mine`, and the other pane `theirs`. */
  function arrange(language: Language, mine: Language, theirs: Language): void {
    const before = languages.value;
    for (const added of [mine, theirs]) if (!before.includes(added)) shown[added] = '';
    languages.value = before[0] === language ? [mine, theirs] : [theirs, mine];
  }

  function edit(language: Language, text: string): void {
    if (language === 'text') return;
    const isNewCapture =
      isCapture({ language, text }) && !(language === 'clixml' && isCapture(input.value));
    if (isNewCapture) arrange(language, 'clixml', 'text');
    take({ language: isNewCapture ? 'clixml' : language, text });
  }

  /** The data stays, so a pane that has the input hands it over to the other. */
  function choose(language: Language, next: Language): void {
    const other = otherThan(language);
    const converted = conversion.value?.texts[other];
    if (next === other || other === 'text') {
      arrange(language, next, language);
      return;
    }
    arrange(language, next, other);
    if (language !== input.value.language) return;
    // Text that could not be converted may be meant for the new format.
    if (converted === undefined && next !== 'text') take({ ...input.value, language: next });
    // The places of notes must be those in the editor, which has no CRLF.
    else take({ language: other, text: (shown[other] ?? '').replaceAll('\r\n', '\n') });
  }

  function load(example: Example): void {
    const { language } = example;
    const partner = isCapture(example) ? 'text' : 'psd1';
    languages.value = language === 'psd1' ? ['json', 'psd1'] : [language, partner];
    if (example !== input.value) shown[otherThan(language)] = '';
    kind.value = example.kind ?? 'detect';
    take(example);
  }

  function stateOf(language: Language): 'Input' | 'Output' | 'Out of date' {
    if (language === input.value.language)
      return shown[language] === input.value.text ? 'Input' : 'Output';
    return conversion.value?.texts[language] === undefined ? 'Out of date' : 'Output';
  }

  const panes = computed(() =>
    languages.value.map((language) => {
      const hasInput = language === input.value.language;
      return {
        language,
        choices: otherThan(language) === 'clixml' ? [...FORMATS, 'text' as const] : FORMATS,
        text: shown[language] ?? '',
        state: stateOf(language),
        notes: hasInput ? (conversion.value?.notes ?? []) : [],
        isRewritten: hasInput && stateOf(language) === 'Output',
      };
    }),
  );

  const restore = (): void => take(input.value);
  return { input, panes, kind, controls, keepsUnresolved, edit, choose, load, restore };
}
