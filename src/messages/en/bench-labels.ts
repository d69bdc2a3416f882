/** Labels to print. */
export const benchLabels = {
  'bench.label.print': 'Print label',
  'bench.label.printAll': 'Print {count} labels',
  'bench.label.more': 'And {count} more.',
  'bench.label.name': 'Label: {text}',
  'bench.label.noIdentifier': 'A label needs an identifier. Enter one, or scan a tube.',
  'bench.label.unidentified': 'Without an identifier, and so without a label: {count}.',
  'bench.label.born': 'DOB {date}',
  'bench.label.recordNumber': 'ID {number}',
  'bench.label.oneIdentifier':
    'Fewer than two patient identifiers on {codes}. A label needs the name, and the birth date or record number.',
  'bench.label.otherPatient':
    'The given patient is not recorded as the subject of {codes}, and was left off. Check whose specimen it is.',
  'bench.label.pending': 'Looking up the patient of {codes}…',
  'bench.label.failed': 'The server did not give the patient of {codes}.',
  'bench.label.changed':
    'Nothing was printed, because the specimen changed meanwhile. Check the label and print again.',
  'bench.label.linesFailed': 'The labels could not be made. {cause}',
  'bench.label.tooMuchText': '{code} cannot be printed: its text does not fit whole. Use a larger label.',
  'bench.label.noFit': '{code} cannot be printed as this kind of barcode on a label of this size.',
};
