export const servers = {
  'server.unauthorized': 'El servidor no lo ha permitido. Puede que tenga que volver a iniciar sesión.',
  'server.busy': 'El servidor está ocupado.',
  'server.failed': 'Se ha producido un error en el servidor.',
  'server.refused': 'El servidor ha rechazado la petición.',
  'server.timeout': 'El servidor no ha respondido a tiempo.',
  'server.unreachable': 'No se ha podido conectar con el servidor.',
  'server.unreadable': 'No se ha podido leer la respuesta del servidor.',
  'server.empty': 'El servidor no ha encontrado nada.',
  'server.codeNotChecked': 'No se ha comprobado el código {code}. {reason}',
};
