import '@mantine/core/styles.css';
import '@medplum/react/styles.css';
import { MantineProvider } from '@mantine/core';
import { loadDataType, MedplumClient } from '@medplum/core';
import { MedplumProvider, ResourceForm } from '@medplum/react';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import type { Specimen } from '../specimen.js';
import { given, mount } from './page.js';
import { controlHolding, description, profile, specimen, target, watch } from './probe.js';

loadDataType(given<{ definition: never }>().definition);

// It is built for a server. This one has the profile, and answers all else at once and with nothing.
const medplum = new MedplumClient({
  fetch: async (url: string) =>
    url.includes('$expand-profile') ? fetch(profile!.address) : Response.json({ resourceType: 'Bundle', entry: [] }),
});
let onSaved: (resource: Specimen) => void;
const form = createElement(ResourceForm, {
  defaultValue: specimen,
  profileUrl: profile?.url,
  onSubmit: (saved: Specimen) => onSaved(saved),
});
createRoot(mount).render(createElement(MedplumProvider, { medplum }, createElement(MantineProvider, null, form)));

watch({
  findDescription: () => controlHolding(description),
  readDescription: () =>
    new Promise((resolve) => {
      onSaved = ({ container }) => resolve(container[target]!.description);
      mount.querySelector('form')!.requestSubmit();
    }),
});
