<script setup lang="ts">
import 'fhir-specimen-form';
import type { SpecimenDetail } from 'fhir-specimen-form';
import { ref } from 'vue';
import profile from '../tube-profile.json';

const numbered = (value: string) => ({ resourceType: 'Specimen', accessionIdentifier: { value } });

const specimen = ref(numbered('L-100'));
const saved = ref('');
const save = (event: CustomEvent<SpecimenDetail>) => (saved.value = event.detail.json);
</script>

<template>
  <button id="next" @click="specimen = numbered('L-200')">Next specimen</button>
  <specimen-form v-model="specimen" :profile.prop="profile" @specimen-submit="save" />
  <pre id="current">{{ specimen }}</pre>
  <pre id="saved">{{ saved }}</pre>
</template>
