/** How a specimen falls short of its SpecimenDefinition. */
export const benchDefinition = {
  'bench.minimum-volume': '{amount} is too little. This test needs at least {limit}.',
  'bench.minimum-volume.notChecked': 'Not checked: {amount} cannot be compared with the minimum ({limit}).',
  'bench.capacity': '{amount} is more than the capacity of {limit}.',
  'bench.capacity.notChecked': 'Not checked: {amount} cannot be compared with the capacity ({limit}).',
  'bench.specimen-type': 'This test needs {wanted}, not {found}.',
  'bench.container-type': 'This test needs the container {wanted}, not {found}.',
  'bench.max-duration': 'Received too late. The specimen keeps for at most {limit}.',
  'bench.max-duration.vague': 'Not checked: enter both times of day to see whether it came within {limit}.',
  'bench.max-duration.notChecked': 'Not checked: the time that the specimen keeps ({limit}) is in an unknown unit.',
  'bench.definition.retired': 'These requirements have been withdrawn. Ask the laboratory for the current ones.',
  'bench.definition.unread': 'Parts of the requirements could not be read, and are left out: {parts}.',
  'bench.definition.unusable': 'The requirements could not be read, so nothing is checked against them. {cause}',
};
