import { createHash, randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { listen } from './site.js';

const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
const outcome = (diagnostics, expression) => ({
  resourceType: 'OperationOutcome',
  issue: [{ severity: 'error', code: 'business-rule', diagnostics, expression }],
});
const PATIENT_OF_LAUNCH = { known: 'p7', second: 'p8' };
const PEOPLE = [
  { resourceType: 'Patient', id: 'p7', name: [{ text: 'Test patient' }] },
  { resourceType: 'Practitioner', id: 'u3', name: [{ text: 'Test collector' }] },
];

/** An EHR's authorisation server and FHIR API: SMART's EHR launch with PKCE, and just enough REST. */
export async function startEhr() {
  const ehr = { user: 'Practitioner/u3', lifetime: 3600, tokens: [], calls: [], specimens: new Map() };
  // How this server differs from others.
  Object.assign(ehr, { idPrefix: 's', sendsBody: true, allowsRead: true, exposes: 'ETag, Location', conflict: 412 });
  const versions = new Map();
  const grants = new Map();

  function authorize(query) {
    const back = new URL(query.get('redirect_uri'));
    back.searchParams.set('state', query.get('state'));
    if (
      PATIENT_OF_LAUNCH[query.get('launch')] &&
      query.get('aud') === ehr.base &&
      query.get('client_id') === 'specimen-form'
    ) {
      const code = randomUUID();
      grants.set(code, query);
      back.searchParams.set('code', code);
      back.searchParams.set('iss', ehr.origin);
    } else back.searchParams.set('error', 'access_denied');
    return [302, {}, { Location: back.href }];
  }

  function token(form) {
    const grant = grants.get(form.get('code') ?? form.get('refresh_token'));
    if (form.get('grant_type') !== 'refresh_token') {
      const challenge = createHash('sha256')
        .update(form.get('code_verifier') ?? '')
        .digest('base64url');
      if (grant?.get('code_challenge') !== challenge) return [400, { error: 'invalid_grant' }];
      grants.delete(form.get('code'));
    } else if (!grant) return [400, { error: 'invalid_grant' }];
    const [access_token, refresh_token] = [randomUUID(), randomUUID()];
    grants.set(refresh_token, grant);
    ehr.tokens.push(access_token);
    const id_token = `${encode({ alg: 'none' })}.${encode({ fhirUser: `${ehr.base}/${ehr.user}` })}.`;
    // Only the first token is short-lived.
    const expires_in = ehr.tokens.length > 1 ? 3600 : ehr.lifetime;
    return [
      200,
      {
        token_type: 'Bearer',
        access_token,
        refresh_token,
        id_token,
        expires_in,
        patient: PATIENT_OF_LAUNCH[grant.get('launch')],
        scope: grant.get('scope'),
      },
    ];
  }

  const etagOf = (id) => `W/"${versions.get(id)}"`;
  function store(specimen) {
    ehr.specimens.set(specimen.id, specimen);
    versions.set(specimen.id, (versions.get(specimen.id) ?? 0) + 1);
  }

  function rest({ method, headers }, [type, id], body) {
    if (type === 'Specimen' && method === 'GET' && id)
      return ehr.allowsRead ? [200, ehr.specimens.get(id), { ETag: etagOf(id) }] : [403, outcome('Not allowed.')];
    if (type === 'Specimen' && method !== 'GET') {
      if (JSON.parse(body).id !== id) return [400, outcome('The id must be that of the address.')];
      if (id && (headers['if-match'] ?? etagOf(id)) !== etagOf(id)) return [ehr.conflict, outcome('Another version.')];
      const specimen = { ...JSON.parse(body), id: id ?? `${ehr.idPrefix}${ehr.specimens.size + 1}` };
      if (specimen.accessionIdentifier?.value === 'TAKEN')
        return [422, outcome('That number is in use.', ['Specimen.accessionIdentifier'])];
      store(specimen);
      const Location = `${ehr.base}/Specimen/${specimen.id}/_history/${versions.get(specimen.id)}`;
      return [id ? 200 : 201, ehr.sendsBody ? specimen : undefined, { Location, ETag: etagOf(specimen.id) }];
    }
    const found = PEOPLE.filter((person) => person.resourceType === type && (!id || person.id === id));
    if (id) return found.length ? [200, found[0]] : [404, outcome('Not found.')];
    return [200, { resourceType: 'Bundle', type: 'searchset', entry: found.map((resource) => ({ resource })) }];
  }

  function answer({ method, headers }, { pathname, searchParams }, body) {
    if (method === 'OPTIONS') return [204];
    if (pathname === '/authorize') return authorize(searchParams);
    if (pathname === '/token') return token(new URLSearchParams(body));
    if (pathname === '/fhir/.well-known/smart-configuration') {
      return [
        200,
        {
          authorization_endpoint: `${ehr.origin}/authorize`,
          token_endpoint: `${ehr.origin}/token`,
          code_challenge_methods_supported: ['S256'],
        },
      ];
    }
    const authorised = headers.authorization === `Bearer ${ehr.tokens.at(-1)}`;
    ehr.calls.push({ call: `${method} ${pathname}`, authorised });
    return authorised
      ? rest({ method, headers }, pathname.split('/').slice(2), body)
      : [401, outcome('No valid token.')];
  }

  const server = await listen(async (request, response) => {
    const [status, body, headers] = answer(request, new URL(request.url, ehr.origin), await text(request));
    response.writeHead(status, {
      'Content-Type': 'application/json',
      'Access-Control-Allow-Origin': request.headers.origin ?? '*',
      'Access-Control-Allow-Credentials': 'true',
      'Access-Control-Allow-Methods': 'GET, POST, PUT',
      'Access-Control-Allow-Headers': 'Authorization, Content-Type, Prefer, If-Match',
      'Access-Control-Expose-Headers': ehr.exposes,
      ...headers,
    });
    response.end(JSON.stringify(body));
  });
  return Object.assign(ehr, server, { store, base: `${server.origin}/fhir` });
}
