/** What the bench says before any more of it has loaded. */
export const benchShell = {
  'bench.scan.unfinished': 'The code in the scan box has not been added. Press Enter there to add it, or delete it.',
  'bench.scan': 'Scan tubes',
};
