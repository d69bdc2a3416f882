import { Lazy } from '../../../src/fhir/lazy.js';

const library = new Lazy(() => import('./library.js'));

// An expression that needs UCUM before it is there fails, and `whenLoaded` runs it again.
const loaded = new Proxy(
  {},
  {
    get(_, name) {
      const utilities = library.get()?.ucumUtils;
      if (!utilities) throw new Error('UCUM has not loaded yet.');
      return utilities[name].bind(utilities);
    },
  },
);

export const UcumLhcUtils = { getInstance: () => loaded };
