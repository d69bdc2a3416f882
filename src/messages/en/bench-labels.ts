/** Labels to print. */
export const benchLabels = {
  'bench.label.print': 'Print label',
  'bench.label.printAll': 'Print {count} labels',
  'bench.label.more': 'And {count} more.',
  'bench.label.name': 'Label: {text}',
  'bench.label.noIdentifier': 'A label needs an identifier. Enter one, or scan a tube.',
  'bench.label.unidentified': 'Without an identifier, and so without a label: {count}.',
  'bench.label.noFit': '{code} cannot be printed as this kind of barcode on a label of this size.',
};
