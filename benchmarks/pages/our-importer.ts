import { MAPPING } from '../shipment.js';
import { offerImporter } from './importer.js';
import { ourCore } from './our-core.js';

const { importSpecimens, loadProfile, readSheet } = await ourCore();
const profile = await loadProfile();

offerImporter(async (csv) => importSpecimens(await readSheet(csv), profile, { mapping: MAPPING }));
