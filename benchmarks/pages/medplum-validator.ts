import { indexStructureDefinitionBundle, OperationOutcomeError, validateResource } from '@medplum/core';
import { given } from './page.js';
import { offerValidator } from './validator.js';

indexStructureDefinitionBundle(given());

offerValidator((resource) => {
  try {
    validateResource(resource);
    return true;
  } catch (error) {
    if (error instanceof OperationOutcomeError) return false;
    throw error;
  }
});
