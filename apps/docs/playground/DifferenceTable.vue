<script setup lang="ts">
import { computed } from 'vue';
import type { Row } from './compare.js';

const MOST_ROWS = 500;

const { rows } = defineProps<{ rows: readonly Row[] | undefined }>();

const summary = computed(() => {
  if (!rows) return 'Both sides must hold data that can be read.';
  if (rows.length === 0) return 'The data is the same.';
  const count = `${rows.length} difference${rows.length === 1 ? '' : 's'}`;
  return rows.length > MOST_ROWS ? `${count}. These are the first ${MOST_ROWS}.` : count;
});
</script>

<template>
  <section class="differences card" aria-label="Differences">
    <slot />
    <strong role="status">{{ summary }}</strong>
    <table v-if="rows?.length">
      <thead>
        <tr>
          <th v-for="name in ['Change', 'Path', 'Before', 'After']" :key="name">{{ name }}</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="({ change, path, before, after }, index) in rows.slice(0, MOST_ROWS)"
          :key="index"
        >
          <td :class="change">{{ change }}</td>
          <td class="path">{{ path || '.' }}</td>
          <td>
            <del v-if="before !== undefined">{{ before }}</del>
          </td>
          <td>
            <ins v-if="after !== undefined">{{ after }}</ins>
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>
