/** What came of a scan. */
export const benchScan = {
  'bench.scan.added': '{code} is container {number}.',
  'bench.scan.duplicate': '{code} is already container {number}, and was not added again.',
  'bench.scan.likelyRepeat':
    '{code} was not added: it looks like {other}, which is container {number}. Check whether it is another tube.',
  'bench.scan.confirm': 'Add {code} as another tube',
  'bench.scan.misread': '{code} was not added: its check character is wrong. Scan it again.',
  'bench.scan.notTube': '{code} was not added: this barcode does not identify a tube. Scan the one that does.',
  'bench.scan.refused': '{code} was not added. {cause}',
  'bench.scan.noRoom': '{code} was not added: this form has no room for it.',
};
