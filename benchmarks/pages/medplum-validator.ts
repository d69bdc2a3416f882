import { indexStructureDefinitionBundle, OperationOutcomeError, validateResource } from '@medplum/core';
import Papa from 'papaparse';
import { type Row, specimenOf } from '../shipment.js';
import { offerImporter } from './importer.js';
import { given } from './page.js';
import { offerValidator } from './validator.js';

indexStructureDefinitionBundle(given());

function isValid(resource: object): boolean {
  try {
    validateResource(resource as never);
    return true;
  } catch (error) {
    if (error instanceof OperationOutcomeError) return false;
    throw error;
  }
}

offerValidator(isValid);
offerImporter((csv) => {
  const specimens = Papa.parse<Row>(csv, { header: true }).data.map(specimenOf);
  return { specimens, valid: specimens.filter(isValid).length === specimens.length };
});
