import { ourCore } from './our-core.js';
import { offerValidator } from './validator.js';

const { loadProfile, validate } = await ourCore();
const profile = await loadProfile();

offerValidator(async (resource) => (await validate(resource, profile)).valid);
