import type { GivenResource } from '../fhir/json.js';
import { whenLoaded } from '../fhir/lazy.js';
import type { Issue } from '../validation/issue.js';
import { givenSpecimen } from './arguments.js';
import { readRequirements } from './definition.js';
import { definitionFindings } from './definition-checks.js';
import { issuesOf } from './findings.js';
import { checkPlausibility, type PlausibilityOptions } from './plausibility.js';

export interface CheckOptions extends PlausibilityOptions {
  /** A SpecimenDefinition to check against as well. */
  readonly definition?: GivenResource;
}

/** The bench checks of a Specimen of any release. They say nothing of its conformance to FHIR. */
export async function checkSpecimen(given: GivenResource, options: CheckOptions = {}): Promise<Issue[]> {
  const specimen = givenSpecimen(given);
  const requirements = options.definition && readRequirements(options.definition);
  return whenLoaded(() => [
    ...checkPlausibility(specimen, options),
    ...(requirements ? issuesOf(definitionFindings(specimen, requirements), options) : []),
  ]);
}
