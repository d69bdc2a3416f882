import { mount } from './page.js';
import { controlHolding, description, specimen, watch } from './probe.js';

function fieldset(legend: string, fields: Record<string, unknown>): string {
  const inputs = Object.entries(fields).map(
    ([label, value]) => `<div><label>${label} <input name="${legend} ${label}" value="${value}"></label></div>`,
  );
  return `<fieldset><legend>${legend}</legend>${inputs.join('')}</fieldset>`;
}

mount.innerHTML = [
  fieldset('Specimen', {
    'Accession system': specimen.accessionIdentifier.system,
    'Accession number': specimen.accessionIdentifier.value,
    Status: specimen.status,
    Type: specimen.type.coding[0]!.display,
    Received: specimen.receivedTime,
  }),
  ...specimen.container.map(({ identifier: [identifier], description, specimenQuantity }, index) =>
    fieldset(`Container ${index + 1}`, {
      System: identifier!.system,
      Identifier: identifier!.value,
      Description: description,
      Quantity: specimenQuantity.value,
      Unit: specimenQuantity.unit,
    }),
  ),
].join('');

const control = controlHolding(description)!;
watch({ findDescription: () => control, readDescription: () => control.value });
