const LAB = 'https://lab.example.org';
const TYPES = [
  ['SER', 'Serum'],
  ['BLD', 'Whole blood'],
  ['PLAS', 'Plasma'],
  ['UR', 'Urine'],
] as const;
const FIRST_DRAW = Date.UTC(2024, 2, 4, 6);
const MINUTE = 60_000;

/** A shipment's twelve columns, and the field that each goes to. */
export const MAPPING = {
  Accession: { path: 'accessionIdentifier', system: `${LAB}/accessions` },
  Sample: { path: 'identifier', system: `${LAB}/samples` },
  Description: { path: 'container.description' },
  Patient: { path: 'subject' },
  Type: { path: 'type' },
  Status: { path: 'status' },
  Collected: { path: 'collection.collected[x]' },
  Received: { path: 'receivedTime' },
  Collector: { path: 'collection.collector' },
  Volume: { path: 'collection.quantity', unit: 'mL' },
  Tube: { path: 'container.identifier', system: `${LAB}/tubes` },
  Note: { path: 'note' },
};

export type Row = Record<keyof typeof MAPPING, string>;

function moment(minutes: number): string {
  return new Date(FIRST_DRAW + minutes * MINUTE).toISOString().replace('.000', '');
}

/** Identifiers, descriptions and collection times differ in every row. A patient gives four tubes, and a box of 96 arrives at once. */
export function shipmentOf(count: number): Row[] {
  return Array.from({ length: count }, (_, index) => ({
    Accession: `A-${100_000 + index}`,
    Sample: `S-${100_000 + index}`,
    Description: `Aliquot ${index + 1}`,
    Patient: `Patient/${1 + Math.floor(index / 4)}`,
    Type: TYPES[index % TYPES.length]![0],
    Status: 'available',
    Collected: moment(index),
    Received: moment(96 * (2 + Math.floor(index / 96))),
    Collector: `Practitioner/${1 + (index % 7)}`,
    Volume: String(1 + (index % 8) / 4),
    Tube: `T-${100_000 + index}`,
    Note: index % 10 ? 'On ice' : `Box ${Math.floor(index / 96) + 1}`,
  }));
}

export function textOf(rows: readonly Row[], delimiter: string): string {
  return [Object.keys(MAPPING), ...rows.map(Object.values)].map((cells) => cells.join(delimiter)).join('\n');
}

/** The mapping as a host would write it by hand, for these columns alone. */
export function specimenOf(row: Row): object {
  const display = TYPES.find(([code]) => code === row.Type)![1];
  return {
    resourceType: 'Specimen',
    identifier: [{ system: MAPPING.Sample.system, value: row.Sample }],
    accessionIdentifier: { system: MAPPING.Accession.system, value: row.Accession },
    status: row.Status,
    type: { coding: [{ system: 'http://terminology.hl7.org/CodeSystem/v2-0487', code: row.Type, display }] },
    subject: { reference: row.Patient },
    receivedTime: row.Received,
    collection: {
      collector: { reference: row.Collector },
      collectedDateTime: row.Collected,
      quantity: { value: Number(row.Volume), unit: 'mL', system: 'http://unitsofmeasure.org', code: 'mL' },
    },
    container: [{ identifier: [{ system: MAPPING.Tube.system, value: row.Tube }], description: row.Description }],
    note: [{ text: row.Note }],
  };
}
