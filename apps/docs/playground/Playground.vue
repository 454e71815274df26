<script setup lang="ts">
import { defineAsyncComponent, onErrorCaptured, ref } from 'vue';
import Converter from './Converter.vue';

const MODES = { Convert: Converter, Compare: defineAsyncComponent(() => import('./Comparer.vue')) };

const mode = ref<keyof typeof MODES>('Convert');
const failure = ref<string>();

// Most likely a part of the page could not be fetched, which browsers do not try again.
onErrorCaptured((error) => void (failure.value = error.message));
</script>

<template>
  <div class="playground">
    <div class="modes" role="group" aria-label="Task">
      <button
        v-for="(_, name) in MODES"
        :key="name"
        type="button"
        :aria-pressed="mode === name"
        @click="mode = name"
      >
        {{ name }}
      </button>
    </div>
    <p v-if="failure !== undefined" class="failure card" role="alert">
      A part of the playground failed. Copy your text, and reload the page. ({{ failure }})
    </p>
    <KeepAlive><component :is="MODES[mode]" /></KeepAlive>
  </div>
</template>
