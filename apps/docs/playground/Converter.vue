<script setup lang="ts">
import { computed, nextTick, reactive, ref, shallowRef, useTemplateRef, watch, watchEffect } from 'vue';
import { allowsCasts, CHOICES, defaultControls, SWITCHES, writerOptions } from './controls.js';
import { convert, FORMATS, type Conversion, type Format, type TypedText, type Language } from './convert.js';
import EditorPane from './EditorPane.vue';
import { EXAMPLES } from './examples.js';

const panes = useTemplateRef('panes');
const input = shallowRef<TypedText>(EXAMPLES[0]);
const format = ref<Format>('json');
const sides = computed(() => [
  { language: format.value, title: FORMATS[format.value].title },
  { language: 'powershell' as const, title: 'PowerShell' },
]);
const controls = reactive(defaultControls());
const keepsUnresolved = ref(false);
const rewrite = ref(false);
const conversion = shallowRef<Conversion>({ texts: {} });
/** After an error, the other side keeps its last text. */
const shown = ref<Conversion['texts']>({});

watch(controls, () => (rewrite.value = input.value.language === 'powershell'));
watchEffect(() => {
  const result = convert(input.value, {
    format: format.value,
    writer: writerOptions(controls),
    unresolved: keepsUnresolved.value ? 'keep' : 'error',
    rewrite: rewrite.value,
  });
  conversion.value = result;
  Object.assign(shown.value, result.texts);
});

function take(next: TypedText): void {
  input.value = next;
  rewrite.value = false;
}

/** The data stays, so the format that is left hands it over to the PowerShell side. */
function chooseFormat(next: Format): void {
  const { language } = input.value;
  if (language !== 'powershell') {
    const text = conversion.value.texts.powershell;
    // Text that could not be read may be meant for the new format.
    take(text === undefined ? { ...input.value, language: next } : { language: 'powershell', text });
  }
  shown.value[next] = '';
  format.value = next;
}

async function load(example: TypedText): Promise<void> {
  if (example !== input.value) shown.value = {};
  format.value = example.language === 'powershell' ? 'json' : example.language;
  take(example);
  await nextTick();
  // On a phone, the second pane is below the fold.
  panes.value?.querySelector('.note')?.scrollIntoView({ block: 'nearest' });
}

function stateOf(language: Language): 'Input' | 'Output' | 'Out of date' {
  const text = conversion.value.texts[language];
  if (text === undefined) return 'Out of date';
  return language === input.value.language && text === input.value.text ? 'Input' : 'Output';
}
</script>

<template>
  <div class="playground">
    <div class="chips" role="group" aria-label="Examples">
      <span aria-hidden="true">Examples</span>
      <button
        v-for="example in EXAMPLES"
        :key="example.name"
        type="button"
        :aria-pressed="input === example"
        @click="load(example)"
      >
        {{ example.name }}
      </button>
    </div>

    <div class="chips" role="group" aria-label="Formats">
      <span aria-hidden="true">Format</span>
      <button
        v-for="({ title }, name) in FORMATS"
        :key="name"
        type="button"
        :aria-pressed="format === name"
        @click="name !== format && chooseFormat(name)"
      >
        {{ title }}
      </button>
    </div>

    <div ref="panes" class="panes">
      <EditorPane
        v-for="{ language, title } in sides"
        :key="language"
        :language="language"
        :title="title"
        :text="shown[language] ?? ''"
        :state="stateOf(language)"
        :note="language === input.language ? conversion.note : undefined"
        @edit="(text) => take({ language, text })"
      >
        <button
          v-if="language === input.language && stateOf(language) === 'Output'"
          type="button"
          @click="rewrite = false"
        >
          Restore input
        </button>
      </EditorPane>
    </div>

    <div class="options card">
      <fieldset>
        <legend>Writing PowerShell</legend>
        <div class="choices">
          <label v-for="{ name, label, values } in CHOICES" :key="name">
            {{ label }}
            <select v-model="controls[name]">
              <option v-for="(value, text) in values" :key="text" :value="value">{{ text }}</option>
            </select>
          </label>
        </div>
        <div class="switches">
          <label v-for="{ name, label, needsCasts } in SWITCHES" :key="name">
            <input
              v-model="controls[name]"
              type="checkbox"
              :disabled="needsCasts && !allowsCasts(controls)"
            />
            {{ label }}
          </label>
        </div>
        <small v-if="!allowsCasts(controls)">Casts need constrained or full mode.</small>
      </fieldset>
      <fieldset>
        <legend>Reading PowerShell</legend>
        <div class="switches">
          <label><input v-model="keepsUnresolved" type="checkbox" /> Keep unresolved text</label>
        </div>
        <small>A command or an unknown variable becomes a string, not an error.</small>
      </fieldset>
    </div>
  </div>
</template>
