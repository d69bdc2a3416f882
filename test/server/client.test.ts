import { afterEach, describe, expect, it, vi } from 'vitest';
import { FhirClient } from '../../src/server/index.js';
import { BASE, outcome, refusal, searchset, stubClient } from './stub.js';

const CALL = { url: `${BASE}/Patient`, expects: 'Bundle' };
const never = () => new Promise(() => {});

describe('FhirClient', () => {
  afterEach(() => vi.useRealTimers());

  it.each([
    ['401', () => refusal(401), { kind: 'unauthorized', status: 401, detail: 'No' }],
    ['403', () => new Response('<html>', { status: 403 }), { kind: 'unauthorized', detail: undefined }],
    ['404', () => refusal(404), { kind: 'refused', status: 404 }],
    ['429', () => new Response('', { status: 429 }), { kind: 'busy' }],
    ['500', () => refusal(500), { kind: 'failed', detail: 'No' }],
    ['503', () => refusal(503), { kind: 'busy' }],
    ['an outcome with 200', () => outcome('Too costly'), { kind: 'refused', detail: 'Too costly' }],
    ['an empty body', () => new Response(''), { kind: 'unreadable' }],
    ['a login page', () => new Response('<html>'), { kind: 'unreadable', detail: expect.stringMatching(/login/) }],
    ['broken JSON', () => new Response('{"a'), { kind: 'unreadable' }],
    ['another resource', () => ({ resourceType: 'Patient' }), { kind: 'unreadable' }],
    ['no connection', () => Promise.reject(new TypeError('Failed')), { kind: 'unreachable' }],
  ])('reports %s, and asks again on a retry', async (_, fault, error) => {
    const { client, requests } = stubClient(() => (requests.length > 1 ? searchset([]) : fault()));
    await expect(client.request(CALL)).rejects.toMatchObject({ name: 'ServerError', ...error });
    expect(await client.request(CALL)).toEqual(searchset([]));
  });

  it.each([
    ['no answer', never],
    ['a body that stalls', () => new Response(new ReadableStream())],
  ])('times out on %s, though fetch ignores the signal', async (_, answer) => {
    const { client, requests } = stubClient(answer, { timeoutMs: 10 });
    await expect(client.request(CALL)).rejects.toMatchObject({ kind: 'timeout' });
    expect(requests[0].init.signal.aborted).toBe(true);
  });

  it('stops reading an endless answer', async () => {
    const body = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(1 << 20)) });
    await expect(stubClient(() => new Response(body)).client.request(CALL)).rejects.toThrow(/limit of 16 MB/);
  });

  it('cancels a shared request only when its last caller has gone', async () => {
    const { client, requests } = stubClient(() => (requests.length > 1 ? searchset([]) : never()));
    const controllers = [new AbortController(), new AbortController()];
    const calls = controllers.map(({ signal }) => client.request(CALL, signal));
    for (const index of [0, 1]) {
      controllers[index].abort();
      await expect(calls[index]).rejects.toMatchObject({ name: 'AbortError' });
      expect(requests.map(({ init }) => init.signal.aborted)).toEqual([index === 1]);
    }
    expect(await client.request(CALL)).toEqual(searchset([]));
  });

  it('sends nothing for a call that is already cancelled', async () => {
    const { client, requests } = stubClient(never);
    await expect(client.request(CALL, AbortSignal.abort())).rejects.toMatchObject({ name: 'AbortError' });
    expect(requests).toEqual([]);
  });

  it('caches an answer for half a minute, and a hundred at most', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const { client, requests } = stubClient(() => searchset([]));
    await client.request(CALL);
    await client.request(CALL);
    expect(requests).toHaveLength(1);
    vi.advanceTimersByTime(30_000);
    await client.request(CALL);
    expect(requests).toHaveLength(2);
    for (let page = 0; page < 100; page++) await client.request({ ...CALL, url: `${CALL.url}?page=${page}` });
    await client.request(CALL);
    expect(requests).toHaveLength(103);
  });

  it("follows no redirect and leaves nothing in the browser's cache", async () => {
    const { client, requests } = stubClient(() => searchset([]));
    await client.request(CALL);
    expect(requests[0].init).toMatchObject({ redirect: 'error', cache: 'no-store' });
  });

  it("keeps the base's path and query", () => {
    const client = new FhirClient(`${BASE}/?key=1`, { fhirVersion: 'R4' });
    expect(client.urlOf('Patient', [['name', 'a&b \ud83e']])).toBe(`${BASE}/Patient?key=1&name=a%26b%20%EF%BF%BD`);
  });

  it.each(['', 'fhir', 'javascript:alert(1)', 'http://user:secret@fhir.test'])('refuses the base %j', (base) => {
    expect(() => new FhirClient(base, { fhirVersion: 'R4' })).toThrow(/must be an http or https URL/);
  });
});
