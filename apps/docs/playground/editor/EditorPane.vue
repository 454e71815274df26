<script setup lang="ts">
import type { EditorView } from '@codemirror/view';
import { useId, useTemplateRef } from 'vue';
import { TITLES, type Language } from '../formats.js';
import type { Note } from '../notes.js';
import type { Kind } from '../psd1/kinds.js';
import { loadFeatures } from '../psd1/load.js';
import Psd1Tools from '../psd1/Psd1Tools.vue';
import CodeEditor from './CodeEditor.vue';
import CopyButton from './CopyButton.vue';
import NoteList from './NoteList.vue';
import { applyEdits, selectRange } from './view.js';

defineProps<{
  title: string;
  choiceLabel: string;
  language: Language;
  choices: readonly Language[];
  text: string;
  state: 'Input' | 'Output' | 'Out of date' | 'Before' | 'After';
  notes: readonly Note[];
}>();
defineEmits<{ edit: [text: string]; choose: [language: Language] }>();
const kind = defineModel<Kind>('kind', { required: true });

const notesId = useId();
const editor = useTemplateRef('editor');
const view = (): EditorView => editor.value?.view() as EditorView;

async function run(feature: 'fixAll' | 'tidy'): Promise<void> {
  const features = await loadFeatures();
  applyEdits(view(), features[feature](view().state.doc.toString(), kind.value));
}
</script>

<template>
  <section class="pane card" :class="{ stale: state === 'Out of date' }" :aria-label="title">
    <header>
      <select
        :aria-label="choiceLabel"
        :value="language"
        @change="$emit('choose', ($event.target as HTMLSelectElement).value as Language)"
      >
        <option v-for="name in choices" :key="name" :value="name" :selected="name === language">
          {{ TITLES[name] }}
        </option>
      </select>
      <span class="badge" :class="{ active: state === 'Input' }">{{ state }}</span>
      <span class="actions">
        <slot />
        <CopyButton
          :name="title"
          :text="text"
          :disabled="state === 'Out of date'"
          @refused="selectRange(view())"
        />
      </span>
    </header>
    <CodeEditor
      ref="editor"
      :label="title"
      :described-by="notesId"
      :language="language"
      :kind="kind"
      :text="text"
      :notes="notes"
      @edit="(typed) => $emit('edit', typed)"
    />
    <div :id="notesId" role="status" aria-atomic="false">
      <NoteList
        v-if="notes.length"
        :notes="notes"
        @select="({ start, end }) => selectRange(view(), start, end)"
        @fix="({ edits }) => applyEdits(view(), edits)"
      />
    </div>
    <Psd1Tools v-if="language === 'psd1'" v-model:kind="kind" :notes="notes" @run="run" />
  </section>
</template>
