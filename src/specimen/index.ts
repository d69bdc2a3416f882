export { type AliquotOptions, type Aliquots, makeAliquots } from './aliquots.js';
export { applySpecimenDefinition } from './apply.js';
export { type CheckOptions, checkSpecimen } from './check.js';
export type { BenchCheck, CheckLevels } from './levels.js';
export type { ApplyParameters } from './parameters.js';
export { type RejectionReason, type RejectOptions, rejectSpecimen } from './rejection.js';
