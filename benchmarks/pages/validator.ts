export interface ValidatorProbe {
  /** The mean ms of a validation. Each gets a newly parsed copy, so that nothing of an earlier one can be reused. */
  time(json: string, repeats: number): Promise<number>;
  accepts(json: string): Promise<boolean>;
}

declare global {
  var validator: ValidatorProbe;
}

export function offerValidator(isValid: (resource: never) => boolean | Promise<boolean>): void {
  globalThis.validator = {
    async time(json, repeats) {
      const copies = Array.from({ length: repeats }, () => JSON.parse(json) as never);
      const start = performance.now();
      for (const copy of copies) if (!(await isValid(copy))) throw new Error('The record is not valid.');
      return (performance.now() - start) / repeats;
    },
    accepts: async (json) => isValid(JSON.parse(json) as never),
  };
}
