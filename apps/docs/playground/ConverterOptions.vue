<script setup lang="ts">
import { allowsCasts, CHOICES, SWITCHES, type Controls } from './controls.js';

/** The fields write to `controls` in place. */
defineProps<{ controls: Controls }>();
const keepsUnresolved = defineModel<boolean>('keepsUnresolved', { required: true });
</script>

<template>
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
</template>
