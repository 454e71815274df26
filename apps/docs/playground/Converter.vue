<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import ConverterOptions from './ConverterOptions.vue';
import { useConverter } from './converter-state.js';
import EditorPane from './editor/EditorPane.vue';
import { EXAMPLES } from './examples.js';
import { TITLES } from './formats.js';

const { input, panes, kind, controls, keepsUnresolved, edit, choose, load, restore } =
  useConverter();

// On a phone, the faults of an example in the second pane are below the fold.
const host = useTemplateRef('host');
watch(
  () => EXAMPLES.some((example) => example === input.value) && panes.value,
  (shown) => shown && host.value?.querySelector('.notes')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <div>
    <div class="chips examples" role="group" aria-label="Examples">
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

    <div ref="host" class="panes">
      <EditorPane
        v-for="({ language, choices, text, state, notes, isRewritten }, side) in panes"
        :key="side"
        v-model:kind="kind"
        :title="TITLES[language]"
        :choice-label="side ? 'Second format' : 'First format'"
        :language="language"
        :choices="choices"
        :text="text"
        :state="state"
        :notes="notes"
        @edit="(typed) => edit(language, typed)"
        @choose="(next) => choose(language, next)"
      >
        <button v-if="isRewritten" type="button" @click="restore">Restore input</button>
      </EditorPane>
    </div>

    <ConverterOptions :controls="controls" v-model:keeps-unresolved="keepsUnresolved" />
  </div>
</template>
