import { addEnglish } from '../../messages/wording.js';
import { pickers } from '../../messages/en/pickers.js';

addEnglish(pickers);

export { systemName } from '../../terminology/systems.js';
export { codePicker } from './code-picker.js';
export { nameOfCoding } from './code-source.js';
export { referencePicker } from './reference-picker.js';
export { systemHint, systemPicker } from './system-picker.js';
export { unitPicker } from './unit-picker.js';
