export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)]! + sorted[Math.floor(sorted.length / 2)]!) / 2;
}

/** The median of each figure over the samples. */
export function medians<Name extends string>(samples: readonly Record<Name, number>[]): Record<Name, number> {
  const names = Object.keys(samples[0]!) as Name[];
  const entries = names.map((name) => [name, median(samples.map((sample) => sample[name]))]);
  return Object.fromEntries(entries) as Record<Name, number>;
}

export async function mediansOf<Name extends string>(
  runs: number,
  measure: () => Promise<Record<Name, number>>,
): Promise<Record<Name, number>> {
  const samples = [];
  for (let run = 0; run < runs; run++) samples.push(await measure());
  return medians(samples);
}
