/** Making aliquots. */
export const benchAliquots = {
  'bench.aliquots.title': 'Aliquots',
  'bench.aliquots.countLabel': 'How many',
  'bench.aliquots.volumeLabel': 'Amount in each',
  'bench.aliquots.firstNumberLabel': 'Number from',
  'bench.aliquots.make': 'Make aliquots',
  'bench.aliquots.stock': 'There is {stock}.',
  'bench.aliquots.made': 'Aliquots made: {count}. Left over: {remaining}.',
  'bench.aliquots.madeUnchecked':
    'Aliquots made: {count}. Whether there is enough was not checked, as the amount is not recorded in such a unit.',
  'bench.aliquots.invalid': 'Correct the errors in the form first.',
  'bench.aliquots.count': 'The number of aliquots must be a whole number from 1 to {most}.',
  'bench.aliquots.volume': 'The amount in each aliquot must be more than zero, and have a unit.',
  'bench.aliquots.firstNumber': 'The numbering must start at a whole number, 1 or more.',
  'bench.aliquots.status': 'Aliquots can be made only from a specimen that is available.',
  'bench.aliquots.identifiers': 'Give {count} different identifiers, one for each aliquot.',
  'bench.aliquots.noIdentifier': 'Give the specimen or its container an identifier first. Aliquots are named after it.',
  'bench.aliquots.tooMuch': 'That takes {needed}, but there is only {stock}.',
};
