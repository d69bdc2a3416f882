import { oncePer } from '../fhir/lazy.js';
import type { FhirClient } from '../server/index.js';
import { matchesOf, splitReference, targetOf } from '../server/reference-match.js';
import type { FormHost } from './host.js';

/** What each record has asked, of which server, and the answer. */
const askedBy = oncePer<FormHost, Map<string, { client: FhirClient; name?: string }>>(() => new Map());

async function readName(client: FhirClient, reference: string): Promise<string | undefined> {
  const { type, id } = splitReference(targetOf(client, { reference }) ?? '') ?? {};
  if (!type) return undefined;
  const [match] = matchesOf([await client.request({ url: client.urlOf(`${type}/${id}`), expects: type })]);
  return match?.reference === `${type}/${id}` && match.display !== match.reference ? match.display : undefined;
}

/** The name of a record on the form's server, once that has answered. It is only shown, and never written. */
export function nameOnServer(host: FormHost, server: Promise<FhirClient>, reference: string): string | undefined {
  const asked = askedBy(host);
  const ask = async (): Promise<void> => {
    const [client, earlier] = [await server, asked.get(reference)];
    if (earlier?.client === client) return;
    const question: { client: FhirClient; name?: string } = { client };
    asked.set(reference, question);
    if (earlier?.name) host.dispatch({ type: 'redraw' });
    question.name = await readName(client, reference);
    if (question.name) host.dispatch({ type: 'redraw' });
  };
  // With no answer the field shows the record's kind and id.
  ask().catch(() => undefined);
  return asked.get(reference)?.name;
}
