import { loadProfile, parseResource, serializeResource, validate } from 'fhir-specimen-form/core';

const XML = `<Specimen xmlns="http://hl7.org/fhir">
  <status value="mislaid"/>
  <collection><quantity><value value="2.50"/><system value="http://unitsofmeasure.org"/><code value="mL"/></quantity></collection>
</Specimen>`;

export async function useCore() {
  const specimen = await parseResource(XML);
  const { issues } = await validate(specimen, await loadProfile());
  return {
    invalid: issues.filter(({ severity }) => severity === 'error').map(({ path }) => path),
    digits: serializeResource(specimen).includes('2.50'),
  };
}
