/** The checks that any Specimen gets. */
export type PlausibilityCheck =
  | 'collected-in-future'
  | 'received-before-collected'
  | 'processed-before-collected'
  | 'negative-quantity'
  | 'more-than-collected'
  | 'duplicate-container';

/** The checks against a SpecimenDefinition. `definition` is about the definition itself. */
export type DefinitionCheck =
  'minimum-volume' | 'capacity' | 'specimen-type' | 'container-type' | 'max-duration' | 'definition';

export type BenchCheck = PlausibilityCheck | DefinitionCheck;

/** What each check's findings count as. A check that is left out gives warnings. */
export type CheckLevels = Readonly<Partial<Record<BenchCheck, 'error' | 'warning' | 'off'>>>;
