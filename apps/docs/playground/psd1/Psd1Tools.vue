<script setup lang="ts">
import type { Note } from '../notes.js';
import { KINDS, type Kind } from './kinds.js';

defineProps<{ notes: readonly Note[] }>();
defineEmits<{ run: [feature: 'fixAll' | 'tidy'] }>();
const kind = defineModel<Kind>('kind', { required: true });
</script>

<template>
  <footer>
    <label>
      Kind
      <select v-model="kind" aria-label="Kind of file">
        <option v-for="({ title }, name) in KINDS" :key="name" :value="name">{{ title }}</option>
      </select>
    </label>
    <span class="actions">
      <button
        type="button"
        title="Apply all safe fixes"
        :disabled="!notes.some(({ fix }) => fix?.isSafe)"
        @click="$emit('run', 'fixAll')"
      >
        Fix all
      </button>
      <button
        type="button"
        title="Lay the text out as psdata format does"
        :disabled="notes.some(({ code }) => code === 'SYNTAX_ERROR')"
        @click="$emit('run', 'tidy')"
      >
        Tidy
      </button>
    </span>
  </footer>
</template>
