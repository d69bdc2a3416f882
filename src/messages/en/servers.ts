/** Why a server did not help. */
export const servers = {
  'server.unauthorized': 'The server did not allow this. You may need to sign in again.',
  'server.busy': 'The server is busy.',
  'server.failed': 'The server had an error.',
  'server.refused': 'The server refused the request.',
  'server.timeout': 'The server did not answer in time.',
  'server.unreachable': 'The server could not be reached.',
  'server.unreadable': 'The server’s answer could not be read.',
  'server.empty': 'The server found nothing.',
  'server.codeNotChecked': 'The code {code} was not checked. {reason}',
};
