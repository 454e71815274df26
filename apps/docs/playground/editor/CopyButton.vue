<script setup lang="ts">
import { ref } from 'vue';

const props = defineProps<{ name: string; text: string; disabled: boolean }>();
const emit = defineEmits<{ refused: [] }>();

const label = ref('Copy');

async function copy(): Promise<void> {
  try {
    // Not the editor's text, which has lost any CRLF.
    await navigator.clipboard.writeText(props.text);
    label.value = 'Copied';
  } catch {
    emit('refused');
    label.value = 'Selected: copy it by hand';
  }
  setTimeout(() => (label.value = 'Copy'), 3000);
}
</script>

<template>
  <button type="button" aria-live="polite" :disabled="disabled" @click="copy">
    {{ label }}<span class="visually-hidden">{{ ` ${name}` }}</span>
  </button>
</template>
