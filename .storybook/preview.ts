import type { Preview } from '@storybook/web-components-vite';
import { action } from 'storybook/actions';
import '../src/index.js';

for (const name of ['ready', 'change', 'submit', 'invalid', 'error', 'aliquots']) {
  const log = action(`specimen-${name}`);
  document.addEventListener(`specimen-${name}`, (event) => log((event as CustomEvent).detail));
}

export default {
  globalTypes: {
    scheme: { description: 'The page’s color-scheme', toolbar: { icon: 'mirror', items: ['light', 'dark'] } },
  },
  initialGlobals: { scheme: 'light' },
  decorators: [
    (story, { globals }) => {
      Object.assign(document.documentElement.style, { colorScheme: globals.scheme, fontFamily: 'system-ui' });
      Object.assign(document.body.style, { background: 'Canvas', color: 'CanvasText' });
      return story();
    },
  ],
  parameters: {
    options: {
      storySort: {
        order: ['Form', 'Elements', 'Controls', 'Slices', 'Validation', 'SpecimenDefinition', 'Themes', 'Languages'],
      },
    },
  },
} satisfies Preview;
