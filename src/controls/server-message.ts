import { messageOf } from '../fhir/errors.js';
import { servers } from '../messages/en/servers.js';
import { addEnglish } from '../messages/wording.js';
import type { ServerError } from '../server/index.js';
import type { FormHost } from './host.js';

addEnglish(servers);

/** Why a request failed, for the user. The server's own words follow ours. */
export function serverMessage(host: Pick<FormHost, 'translate'>, error: unknown): string {
  const { kind, detail, retryAt } = (error ?? {}) as Partial<ServerError>;
  if (!kind) return `${host.translate('server.unreachable')} ${messageOf(error)}`;
  const seconds = Math.ceil(((retryAt ?? 0) - Date.now()) / 1000);
  if (seconds > 1) return host.translate('server.busyFor', { seconds });
  return [host.translate(`server.${kind}`), kind === 'refused' || kind === 'failed' ? detail : '']
    .filter(Boolean)
    .join(' ');
}
