export const ACCEPT = { Accept: 'application/fhir+json, */*;q=0.8' };

/**
 * Asks for the addresses among the inputs at once, so that no request waits for the code that will read its answer.
 * The `fetch` that it returns gives each of those answers once.
 */
export function startRequests(inputs: readonly unknown[], fetch = globalThis.fetch): typeof fetch {
  const started = new Map<unknown, Promise<Response>>();
  for (const input of inputs) {
    if (!(input instanceof URL) || started.has(input.href)) continue;
    const response = (async () => fetch(input.href, { headers: ACCEPT }))();
    // Whoever takes the answer reports its failure.
    response.catch(() => undefined);
    started.set(input.href, response);
  }
  return (address, init) => {
    const response = started.get(address);
    started.delete(address);
    return response ?? fetch(address, init);
  };
}
