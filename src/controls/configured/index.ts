export { lockedView } from './locked-view.js';
export { optionsEditor } from './options-editor.js';
export { isHidden, isLocked, isPruned, placeOf } from './placement.js';
export { sectionsView } from './sections-view.js';
