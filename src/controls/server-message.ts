import { messageOf } from '../fhir/errors.js';
import { servers } from '../messages/en/servers.js';
import { addEnglish } from '../messages/wording.js';
import type { ServerError } from '../server/index.js';
import type { FormHost } from './host.js';

addEnglish(servers);

/** Why a request failed, for the user. The server's own words follow ours. */
export function serverMessage(host: Pick<FormHost, 'word'>, error: unknown): string {
  const { kind, detail } = (error ?? {}) as Partial<ServerError>;
  if (!kind) return `${host.word('server.unreachable')} ${messageOf(error)}`;
  return [host.word(`server.${kind}`), kind === 'refused' || kind === 'failed' ? detail : ''].filter(Boolean).join(' ');
}
