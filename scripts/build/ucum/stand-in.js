// `fhirpath` requires this file, so the bundler wraps all that it imports. It therefore imports nothing, and
// `fhirpath.js` tells it where UCUM is.
export const source = { library: undefined };

// An expression that needs UCUM before it is there fails, and `whenLoaded` runs it again.
const loaded = new Proxy(
  {},
  {
    get(_, name) {
      const utilities = source.library.get()?.ucumUtils;
      if (!utilities) throw new Error('UCUM has not loaded yet.');
      return utilities[name].bind(utilities);
    },
  },
);

export const UcumLhcUtils = { getInstance: () => loaded };
