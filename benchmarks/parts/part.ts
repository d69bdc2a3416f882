import type { Lab } from '../harness/lab.js';
import type { Findings } from '../report.js';

export interface Settings {
  readonly runs: number;
  readonly withPeers: boolean;
}

export type Part = (lab: Lab, settings: Settings) => Promise<Findings>;
