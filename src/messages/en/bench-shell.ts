/** What the bench says before any more of it has loaded. */
export const benchShell = {
  'bench.scan': 'Scan tubes',
};
