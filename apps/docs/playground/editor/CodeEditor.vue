<script setup lang="ts">
import type { EditorView } from '@codemirror/view';
import { onBeforeUnmount, onMounted, ref, useTemplateRef, watch, watchEffect } from 'vue';
import type { Language } from '../formats.js';
import { latest } from '../loading.js';
import type { Note } from '../notes.js';
import { hovering } from '../psd1/hover.js';
import type { Kind } from '../psd1/kinds.js';
import { loadCompletion } from '../psd1/load.js';
import { syntaxOf } from './highlighting.js';
import { configure, createEditor, show } from './view.js';

const props = defineProps<{
  label: string;
  describedBy: string;
  language: Language;
  kind: Kind;
  text: string;
  notes: readonly Note[];
}>();
const emit = defineEmits<{ edit: [text: string] }>();

const host = useTemplateRef('host');
let view: EditorView;

// These two stay when the format changes: CodeMirror fails if they go while a timer of theirs runs.
const psd1Kind = (): Kind | undefined => (props.language === 'psd1' ? props.kind : undefined);
const hover = hovering(psd1Kind);
const syntax = latest(() => syntaxOf(props.language));
/** Completion is fetched when the cursor first enters PowerShell. */
const wantsCompletion = ref(false);
const completion = latest(async () =>
  wantsCompletion.value ? (await loadCompletion()).completion(psd1Kind) : [],
);

onMounted(() => {
  view = createEditor(host.value as HTMLElement, (text) => emit('edit', text));
  watchEffect(() => {
    const attributes = { 'aria-label': props.label, 'aria-describedby': props.describedBy };
    configure(view, props.language, attributes, [syntax.value ?? [], hover, completion.value ?? []]);
  });
  watch([() => props.text, () => props.notes], ([text, notes]) => show(view, text, notes), {
    immediate: true,
  });
});
onBeforeUnmount(() => view.destroy());

defineExpose({ view: () => view });
</script>

<template>
  <div ref="host" class="editor" @focusin="wantsCompletion ||= language === 'psd1'" />
</template>
