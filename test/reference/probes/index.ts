import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Resource } from '../../../src/fhir/json.js';
import type { FhirVersion } from '../../../src/fhir/version.js';
import { CACHE } from '../referee.js';
import { BASE } from './base.js';
import { CONSTRAINTS } from './constraints.js';
import { LAYERING } from './layering.js';
import { core, structure, url } from './probe.js';
import { SLICING } from './slicing.js';
import { supportFor } from './support.js';

export interface ProbeSet {
  definitions: Resource[];
  /** The definitions as one Bundle, for the reference to read. */
  file: string;
  probes: { name: string; profileUrl: string; resources: { name: string; resource: Resource }[] }[];
}

export function probeSet(release: FhirVersion): ProbeSet {
  const probes = [...BASE, ...CONSTRAINTS, ...SLICING, ...LAYERING].filter(
    ({ releases }) => releases?.includes(release) ?? true,
  );
  const profiles = probes.flatMap(({ name, elements, parent }) =>
    elements ? structure(release, name, 'Specimen', elements, parent ? { baseDefinition: url(parent) } : {}) : [],
  );
  const bundle = JSON.stringify({
    resourceType: 'Bundle',
    type: 'collection',
    entry: [...supportFor(release), ...profiles].map((resource) => ({ resource })),
  });
  const file = join(CACHE, `probes-${release}.json`);
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(file, bundle);
  return {
    definitions: [JSON.parse(bundle)],
    file,
    probes: probes.map(({ name, elements, instances }) => ({
      name,
      profileUrl: elements ? url(name) : core('Specimen'),
      resources: instances.map((instance, index) => ({
        name: `${name} ${index}`,
        resource: { resourceType: 'Specimen', subject: { reference: 'Patient/1' }, ...instance },
      })),
    })),
  };
}
