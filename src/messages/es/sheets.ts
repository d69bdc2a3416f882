export const sheets = {
  'sheet.name': 'Muestras',
  'sheet.messages': 'Mensajes',
  'sheet.row': 'Fila original',
  'sheet.tooLarge': 'El archivo contiene más de {limit} MB. Divídalo en archivos más pequeños.',
  'sheet.tooManyRows': 'La hoja tiene más de {limit} filas. Divídala en archivos más pequeños.',
  'sheet.tooManyCells': 'La hoja tiene demasiadas columnas para sus filas. Elimine las que no necesite.',
  'sheet.empty': 'La hoja está vacía.',
  'sheet.notASheet': 'No es un archivo CSV, TSV ni XLSX. Ábralo en una hoja de cálculo y guárdelo como XLSX.',
  'sheet.encrypted':
    'Este archivo está cifrado con contraseña o tiene el antiguo formato XLS. Guárdelo como XLSX, sin contraseña.',
  'sheet.damaged': 'El libro está dañado o incompleto. Guárdelo o descárguelo de nuevo.',
  'sheet.encoding': 'La codificación del archivo es desconocida o mixta. Guárdelo como CSV UTF-8 o como XLSX.',
  'sheet.quotes': 'En la fila {row}, una celda abre comillas y no termina con ellas. Ciérrelas o quítelas.',
  'sheet.noSuchSheet': 'El libro no tiene la hoja «{sheet}». Elija una de estas: {sheets}.',
  'sheet.noSuchRow': 'La fila {row} está vacía. Elija la fila que nombra las columnas.',
  'sheet.missingColumn': 'La hoja no tiene la columna «{header}». Añádala o cambie la asignación.',
  'sheet.oneValue':
    '«{first}» y «{second}» van al mismo campo, que admite un solo valor. Elija otro campo para una de las columnas.',
  'sheet.overlong':
    'Esta fila tiene más celdas que el encabezado, y sus valores pueden estar desplazados. Ponga entre comillas el texto que contenga el separador.',
  'sheet.total': 'La última fila empieza por «{text}», así que se toma como una suma y no se importa.',
  'sheet.concealed': '«{text}» no se importa porque los demás valores de esta fila ocultan su campo. Revíselos.',
  'sheet.locked': 'Este campo está bloqueado y no se puede cambiar a «{text}». Vacíe la celda.',
  'sheet.unreadable': '«{text}» no se puede leer aquí. Introduzca el valor en el formulario completo.',
  'sheet.formulaError': '«{text}» es lo que muestra una hoja de cálculo en lugar de un valor. Introduzca el valor.',
  'sheet.rounded':
    'Una hoja de cálculo ha redondeado este identificador a {text} y se han perdido sus últimas cifras. Dé formato de texto a la columna y vuelva a introducirlo.',
  'sheet.noTube': 'No se leyó ningún tubo en {place} («{text}»). Si hay uno, vuelva a escanearlo.',
  'sheet.noTubeInRow': 'No se leyó ningún tubo en esta fila («{text}»). Si debe tener uno, vuelva a escanearlo.',
  'sheet.notATube': '«{text}» significa que no se leyó ningún tubo. Vuelva a escanearlo o vacíe la celda.',
  'sheet.dayOrMonth': 'En {text} puede ir primero el día o el mes. Elija el orden de esta columna.',
  'sheet.mixedDates':
    'En esta columna unas fechas empiezan por el día y otras por el mes. Elija un orden y revise {text}.',
  'sheet.dayCount':
    '{text} parece el recuento de días de una hoja de cálculo. Dé formato de fecha a la columna y vuelva a guardarla.',
  'sheet.shortYears':
    'Aquí los años tienen dos cifras, como en {text}. El último número se toma como año: revise las fechas.',
  'sheet.decimalOrThousands':
    'El signo de {text} puede separar decimales o miles. Elija el separador decimal de esta columna.',
  'sheet.amount': '«{text}» no es una cantidad. Introduzca un número y su unidad, como 2,5 mL.',
  'sheet.noUnit': 'Hay cantidades sin unidad en esta columna. Elija una para la columna.',
  'sheet.unknownUnit': '«{text}» no es una unidad conocida y se conserva como texto. Elija la unidad que corresponde.',
  'sheet.yesOrNo': 'Escriba sí o no.',
  'sheet.noSuchCode': '«{text}» no designa un código concreto de esta lista. Elija el que corresponde.',
  'sheet.needsCode': '«{text}» necesita un código. Escriba su sistema, una barra vertical y el código.',
  'sheet.keptAsText':
    '«{text}» no designa un código concreto y se conserva como texto en cada fila. Elija un código si alguno encaja.',
  'sheet.needsLink': 'Introduzca un enlace al registro, como {example}.',
  'sheet.repeated': '«{text}» también está en la fila {row}. Compruebe a qué fila pertenece.',
  'sheet.unknownParent':
    'Ninguna fila es «{text}», así que la muestra de origen queda como identificador, sin enlace. Revise cómo está escrito.',
  'sheet.unclearParent': 'Varias filas son «{text}». Dé a la muestra de origen un identificador propio.',
  'sheet.cycle': 'Las muestras de origen de esta muestra llevan de vuelta a ella. Corrija una de ellas.',
};
