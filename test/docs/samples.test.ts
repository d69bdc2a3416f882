import { beforeAll, expect, it } from 'vitest';
import { faultsOf } from './sample-checks.js';
import { manualSamples } from './samples.js';

const samples = manualSamples();
const broken = [
  { lang: 'ts', text: "import { check } from 'fhir-specimen-form/core';", fault: /no exported member/ },
  { lang: 'js', text: "document.querySelector('specimen-form').submit();", fault: /'submit' does not exist/ },
  { lang: 'html', text: '<specimen-form release="R5"></specimen-form>', fault: /No attribute release/ },
  { lang: 'html', text: '<script>form.json = "";</script>', fault: /read-only/ },
  { lang: 'css', text: 'specimen-form::part(footer-bar) {}', fault: /No part footer-bar/ },
  { lang: 'sh', text: 'npx fhir-specimen-form validate --quiet a.json', fault: /--quiet/ },
  { lang: 'sh', text: 'npm run deploy', fault: /No npm script deploy/ },
  { lang: 'json', text: '{ "a": 1, }', fault: /JSON/ },
  { lang: 'vue', text: '<specimen-form v-model:resource="specimen" />', fault: /excerpt/ },
];

let faults;
beforeAll(async () => void (faults = await faultsOf([...samples, ...broken])), 300_000);

it.for(samples)('$name holds', (sample) => expect(faults.get(sample), sample.text).toEqual([]));

it.for(broken)('finds the fault in $text', (sample) => expect(faults.get(sample).join()).toMatch(sample.fault));
