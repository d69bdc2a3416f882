/** Settings for fast-check: seeded, and longer by the factor in PROPERTY_RUNS. */
export function runs(count: number) {
  return { seed: 20240229, numRuns: Math.ceil(count * (Number(process.env.PROPERTY_RUNS) || 1)) };
}
