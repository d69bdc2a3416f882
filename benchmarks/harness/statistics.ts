function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)]! + sorted[Math.floor(sorted.length / 2)]!) / 2;
}

/** The median of each figure over the samples. */
function medians<Name extends string>(samples: readonly Record<Name, number>[]): Record<Name, number> {
  const names = Object.keys(samples[0]!) as Name[];
  const entries = names.map((name) => [name, median(samples.map((sample) => sample[name]))]);
  return Object.fromEntries(entries) as Record<Name, number>;
}

/** The medians of each trial. The trials take turns, so that a slow spell of the machine falls on all of them. */
export async function mediansInTurn<Trial, Name extends string>(
  runs: number,
  trials: readonly Trial[],
  measure: (trial: Trial) => Promise<Record<Name, number>>,
): Promise<Record<Name, number>[]> {
  const samples = trials.map((): Record<Name, number>[] => []);
  for (let run = 0; run < runs; run++)
    for (const [index, trial] of trials.entries()) samples[index]!.push(await measure(trial));
  return samples.map(medians);
}

export async function mediansOf<Name extends string>(
  runs: number,
  measure: () => Promise<Record<Name, number>>,
): Promise<Record<Name, number>> {
  return (await mediansInTurn(runs, [undefined], measure))[0]!;
}
