export const servers = {
  'server.unauthorized': 'Der Server hat dies nicht erlaubt. Möglicherweise müssen Sie sich neu anmelden.',
  'server.busy': 'Der Server ist ausgelastet.',
  'server.failed': 'Auf dem Server ist ein Fehler aufgetreten.',
  'server.refused': 'Der Server hat die Anfrage abgelehnt.',
  'server.timeout': 'Der Server hat nicht rechtzeitig geantwortet.',
  'server.unreachable': 'Der Server ist nicht erreichbar.',
  'server.unreadable': 'Die Antwort des Servers war nicht lesbar.',
  'server.empty': 'Der Server hat nichts gefunden.',
  'server.codeNotChecked': 'Der Code {code} wurde nicht geprüft. {reason}',
};
