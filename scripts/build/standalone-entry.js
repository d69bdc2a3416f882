export * from '../../src/index.js';

// Most forms are R4, so its base tables come with the first load and cost no further round trip.
import '../../src/releases/tables/r4/r4-base.js';
