import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { objectOf, type JsonObject } from '../../src/fhir/json.js';
import { serializeResource } from '../../src/fhir/serialize.js';
import { validate } from '../../src/validation/validate.js';
import { comparedGuides, profilesOf } from './corpus.js';
import { filledForms } from './fill.js';
import { startReferenceServer, type ReferenceServer } from './server.js';

const FILLS_OF_EACH_EXTENT = 2;
const headers = { 'content-type': 'application/fhir+json', accept: 'application/fhir+json' };

/** Without what the server assigns. */
function content(resource: JsonObject): JsonObject {
  return { ...resource, id: undefined, meta: objectOf(resource.meta)?.profile };
}

describe('a real server stores what the form submits', () => {
  let server: ReferenceServer;
  const targets = new Set<string>();
  beforeAll(async () => {
    server = await startReferenceServer();
  });
  afterAll(() => server?.stop());

  async function send(method: string, path: string, body?: string): Promise<string> {
    const response = await fetch(`${server.baseUrl}/${path}`, { method, headers, body });
    const text = await response.text();
    expect(response.ok, text).toBe(true);
    return text;
  }

  /** The server refuses a reference that leads nowhere. */
  async function createTargets(text: string): Promise<void> {
    for (const [, resourceType, id] of text.matchAll(/"reference":"(\w+)\/(\w+)"/g)) {
      const path = `${resourceType}/${id}`;
      if (!targets.has(path)) await send('PUT', path, JSON.stringify({ resourceType, id }));
      targets.add(path);
    }
  }

  it.each(comparedGuides().filter(({ fhirVersion }) => fhirVersion === 'R4'))('for $name', async (guide) => {
    let stored = 0;
    for (const { profile } of await profilesOf(guide)) {
      for (const { resource } of await filledForms(profile, FILLS_OF_EACH_EXTENT)) {
        if (!(await validate(resource, profile)).valid) continue;
        const text = serializeResource(resource);
        await createTargets(text);
        const { id } = JSON.parse(await send('POST', profile.type, text));
        const answer = await send('GET', `${profile.type}/${id}`);
        expect(content(JSON.parse(answer))).toEqual(content(resource));
        expect(answer.match(/\b2\.50\b/g)).toEqual(text.match(/\b2\.50\b/g));
        stored++;
      }
    }
    expect(stored).toBeGreaterThan(0);
  });
});
