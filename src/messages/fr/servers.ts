export const servers = {
  'server.unauthorized': 'Le serveur ne l’a pas autorisé. Vous devez peut-être vous reconnecter.',
  'server.busy': 'Le serveur est occupé.',
  'server.failed': 'Le serveur a rencontré une erreur.',
  'server.refused': 'Le serveur a refusé la requête.',
  'server.timeout': 'Le serveur n’a pas répondu à temps.',
  'server.unreachable': 'Le serveur est injoignable.',
  'server.unreadable': 'La réponse du serveur est illisible.',
  'server.empty': 'Le serveur n’a rien trouvé.',
  'server.codeNotChecked': 'Le code {code} n’a pas été vérifié. {reason}',
};
