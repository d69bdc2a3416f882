/** What came of a scan. */
export const benchScan = {
  'bench.scan.added': '{code} is container {number}.',
  'bench.scan.duplicate': '{code} is already container {number}, and was not added again.',
  'bench.scan.noRoom': '{code} was not added: this form has no room for it.',
};
