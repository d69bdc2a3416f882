import { loadProfile } from '../../src/profile/load-profile.js';
import { validate } from '../../src/validation/validate.js';

export const CORE = 'http://hl7.org/fhir/StructureDefinition/';
export const BASE = 'https://lab.test/fhir/';
export const UCUM = 'http://unitsofmeasure.org';
export const COLOURS = `${BASE}colours`;
export const SNOMED = 'http://snomed.info/sct';
export const RELEASES = ['STU3', 'R4', 'R4B', 'R5'];

/** A differential-only profile. Its elements are given by id, without the type: `container:tube.description`. */
export function structure(name, type, elements = {}, more = {}) {
  const element = Object.entries(elements).map(([tail, rules]) => {
    const id = tail ? `${type}.${tail}` : type;
    const sliceName = /:([^.]+)$/.exec(id)?.[1];
    return { id, path: id.replace(/:[^.]+/g, ''), ...(sliceName && { sliceName }), ...rules };
  });
  const head = { resourceType: 'StructureDefinition', url: BASE + name, name, type, derivation: 'constraint' };
  return { ...head, baseDefinition: CORE + type, differential: { element }, ...more };
}

export function extension(name, elements, more = {}) {
  const context = [{ type: 'element', expression: 'Element' }];
  return structure(name, 'Extension', { ...elements, url: { fixedUri: BASE + name } }, { context, ...more });
}

export const valueSet = (name, include) => ({ resourceType: 'ValueSet', url: BASE + name, compose: { include } });

export const terminology = [
  {
    resourceType: 'CodeSystem',
    url: COLOURS,
    content: 'complete',
    caseSensitive: true,
    concept: ['red', 'orange', 'blue', 'green'].map((code) => ({ code })),
  },
  valueSet('warm', [{ system: COLOURS, concept: [{ code: 'red' }, { code: 'orange' }] }]),
  valueSet('cold', [{ system: COLOURS, concept: [{ code: 'blue' }] }]),
  valueSet('fluids', [{ system: SNOMED, filter: [{ property: 'concept', op: 'is-a', value: '32457005' }] }]),
];

export const colour = (code) => ({ coding: [{ system: COLOURS, code }] });
export const ucum = (value, code) => ({ value, system: UCUM, code });
export const slicing = (type, path, more = {}) => ({
  slicing: { discriminator: [{ type, path }], rules: 'open', ...more },
});
export const rule = (expression, more = {}) => ({
  constraint: [{ key: 'lab-1', severity: 'error', human: 'Keep the rule.', expression, ...more }],
});

export function profileOf(elements = {}, definitions = [], fhirVersion = 'R4') {
  return loadProfile(structure('specimen', 'Specimen', elements), {
    fhirVersion,
    definitions: [...terminology, ...definitions],
  });
}

/** An issue in short: `required at status`. Anything but an error is marked: `warning: …`. */
export function brief({ severity, messageId, key, path, notChecked }) {
  const what = key && !notChecked ? key : messageId.replace('validation.', '');
  return `${severity === 'error' || notChecked ? '' : `${severity}: `}${what} at ${path.replace(/^Specimen\./, '')}`;
}

/** A function from a Specimen's properties to its issues, in short. */
export async function checker(elements, definitions, fhirVersion = 'R4') {
  const profile = await profileOf(elements, definitions, fhirVersion);
  const required = fhirVersion === 'STU3' ? { subject: { reference: 'Patient/1' } } : {};
  return async (properties) => {
    const { issues } = await validate({ resourceType: 'Specimen', ...required, ...properties }, profile);
    for (const { message, messageId } of issues) {
      if (message === messageId || /\{[a-z]{3,}\}/.test(message)) throw new Error(`Not worded: ${message}`);
    }
    return issues.map(brief);
  };
}
