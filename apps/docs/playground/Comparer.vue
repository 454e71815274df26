<script setup lang="ts">
import type { FormatName } from '@psdata/formats';
import { computed, reactive } from 'vue';
import { compare } from './compare.js';
import DifferenceTable from './DifferenceTable.vue';
import EditorPane from './editor/EditorPane.vue';
import { COMPARED } from './examples.js';
import { FORMATS } from './formats.js';
import { latest } from './loading.js';
import type { Kind } from './psd1/kinds.js';
import { read } from './read.js';

const SWITCHES = [
  { name: 'ignoreOrder', label: 'Ignore the order of items' },
  { name: 'ignoreCase', label: 'Ignore case' },
  { name: 'types', label: '.NET types count' },
  { name: 'keepsUnresolved', label: 'Keep unresolved text' },
] as const;

const options = reactive({
  key: '',
  ignoreOrder: false,
  ignoreCase: false,
  types: false,
  keepsUnresolved: false,
});

const sides = COMPARED.map(({ name, language, text }) => {
  const input = reactive({ language: language as FormatName, text: text as string, kind: 'detect' as Kind });
  const reading = latest(() =>
    read({ ...input }, { kind: input.kind, unresolved: options.keepsUnresolved ? 'keep' : 'error' }),
  );
  return { name, input, reading };
});

const rows = computed(() => {
  const [before, after] = sides.map(({ reading }) => reading.value?.root);
  return before && after && compare(before, after, { ...options, key: options.key || undefined });
});
</script>

<template>
  <div class="comparer">
    <div class="panes">
      <EditorPane
        v-for="{ name, input, reading } in sides"
        :key="name"
        v-model:kind="input.kind"
        :title="name"
        :choice-label="`Format of ${name}`"
        :language="input.language"
        :choices="FORMATS"
        :text="input.text"
        :state="name"
        :notes="reading.value?.notes ?? []"
        @edit="(text) => (input.text = text)"
        @choose="(next) => (input.language = next as FormatName)"
      />
    </div>

    <DifferenceTable :rows="rows">
      <div class="switches">
        <label>
          Match items by the key
          <input v-model.trim="options.key" type="text" autocapitalize="off" spellcheck="false" />
        </label>
        <label v-for="{ name, label } in SWITCHES" :key="name">
          <input v-model="options[name]" type="checkbox" /> {{ label }}
        </label>
      </div>
    </DifferenceTable>
  </div>
</template>
