/** What cannot be true of any specimen. */
export const benchPlausibility = {
  'bench.collected-in-future': 'The collection time is in the future.',
  'bench.received-before-collected': 'The specimen is recorded as received before it was collected.',
  'bench.processed-before-collected': 'This step is recorded as done before the specimen was collected.',
  'bench.negative-quantity': 'An amount cannot be less than zero.',
  'bench.more-than-collected': 'The containers hold {total}, but only {collected} was collected.',
  'bench.more-than-collected.notChecked':
    'Not checked against what the containers hold, because the units cannot be compared.',
  'bench.duplicate-container': 'Container {number} already has the identifier {value}.',
};
