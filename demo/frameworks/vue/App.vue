<script setup lang="ts">
import 'fhir-specimen-form';
import type { SpecimenDetail, SpecimensDetail } from 'fhir-specimen-form';
import { ref } from 'vue';
import profile from '../tube-profile.json';

const numbered = (value: string) => ({ resourceType: 'Specimen', accessionIdentifier: { value } });

const specimen = ref(numbered('L-100'));
const saved = ref('');
const save = (event: CustomEvent<SpecimenDetail>) => (saved.value = event.detail.json);

const shipment = ref([numbered('L-301'), numbered('L-302')]);
const sent = ref('');
const send = (event: CustomEvent<SpecimensDetail>) => (sent.value = event.detail.json);
</script>

<template>
  <button id="next" @click="specimen = numbered('L-200')">Next specimen</button>
  <specimen-form v-model="specimen" :profile.prop="profile" @specimen-submit="save" />
  <pre id="current">{{ specimen }}</pre>
  <pre id="saved">{{ saved }}</pre>
  <specimen-table v-model="shipment" :profile.prop="profile" @specimens-submit="send" />
  <pre id="rows">{{ shipment }}</pre>
  <pre id="sent">{{ sent }}</pre>
</template>
