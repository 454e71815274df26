<script setup lang="ts">
import { withBase } from 'vitepress';
import type { Note, NoteFix } from '../notes.js';

/** The editor marks them all. */
const MOST_LISTED = 50;

defineProps<{ notes: readonly Note[] }>();
defineEmits<{ select: [note: Note]; fix: [fix: NoteFix] }>();
</script>

<template>
  <div class="notes" role="list">
    <div
      v-for="(note, index) in notes.slice(0, MOST_LISTED)"
      :key="index"
      class="note"
      :class="note.severity"
      role="listitem"
    >
      <button type="button" class="place" @click="$emit('select', note)">
        Line {{ note.line }}, column {{ note.column }}
      </button>
      <span class="visually-hidden">{{ note.severity }}:</span>
      {{ note.reason }} {{ note.advice }}
      <!-- In a new tab, since the page keeps nothing that was typed. -->
      <a v-if="note.code" :href="withBase(`/reference/checks.html#${note.code}`)" target="_blank">
        {{ note.code }}
      </a>
      <button v-if="note.fix" type="button" class="fix" @click="$emit('fix', note.fix)">
        {{ note.fix.title }}
      </button>
    </div>
    <div v-if="notes.length > MOST_LISTED" class="note" role="listitem">
      {{ notes.length - MOST_LISTED }} more are marked in the text.
    </div>
  </div>
</template>
