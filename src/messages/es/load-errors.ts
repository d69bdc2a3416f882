import { errorTranslator } from '../error-translator.js';

export const loadErrors = {
  'The server answered with status $1.': 'El servidor respondió con el estado $1.',
  'It could not be loaded ($1). Check the address and CORS.': 'No se pudo cargar ($1). Compruebe la dirección y CORS.',
  'The profile $1 is not among the definitions.': 'El perfil $1 no está entre las definiciones.',
  'The profile $1 is for $2, which FHIR $3 does not have.': 'El perfil $1 es para $2, que no existe en FHIR $3.',
  'The profile $1 has no snapshot, and its parent $2 is not among the definitions.':
    'El perfil $1 no tiene snapshot, y su perfil base $2 no está entre las definiciones.',
  'The profile $1 has neither a snapshot nor a differential.': 'El perfil $1 no tiene snapshot ni diferencial.',
  'The profile $1 is derived from itself.': 'El perfil $1 deriva de sí mismo.',
  'The profile $1 does not say which type it is for.': 'El perfil $1 no indica su tipo.',
  'An element of the profile $1 has no path.': 'Un elemento del perfil $1 no tiene ruta.',
  'The profile $1 is neither JSON, XML, a canonical nor a full address.':
    'El perfil $1 no es JSON, XML, una URL canónica ni una dirección completa.',
  'The profile is not a StructureDefinition: it has no resourceType.':
    'El perfil no es una StructureDefinition: no tiene resourceType.',
  'The profile is not a StructureDefinition: it is a $1.': 'El perfil no es una StructureDefinition, sino de tipo $1.',
  'There are $1 profiles to choose from ($2). Pass them as definitions, and name one by its URL.':
    'Hay $1 perfiles para elegir ($2). Páselos como definiciones e indique uno por su URL.',
  'FHIR version $1 is not supported. Use one of $2.': 'La versión de FHIR $1 no es compatible. Use una de estas: $2.',
  'Could not be read: ': 'No se pudo leer: ',
  'The definitions must be given as an array.': 'Las definiciones deben ser un array.',
  'A definition must be a resource, JSON or XML text, the bytes of a file, or a URL.':
    'Una definición debe ser un recurso, texto JSON o XML, el contenido de un archivo o una URL.',
  'The value must be a resource, or JSON or XML text.': 'El valor debe ser un recurso, o texto JSON o XML.',
  'The value is a $1, but the profile is for $2.': 'El valor es de tipo $1, pero el perfil es para $2.',
  'The value has no resourceType, but the profile is for $1.':
    'El valor no tiene resourceType, pero el perfil es para $1.',
  'The Bundle holds no $1 resources. The form needs exactly one.':
    'El Bundle no contiene ningún recurso $1. El formulario necesita exactamente uno.',
  'The Bundle holds $1 $2 resources. The form needs exactly one.':
    'El Bundle contiene $1 recursos $2. El formulario necesita exactamente uno.',
  'The value at $1 ($2) cannot be written as JSON.': 'El valor en $1 ($2) no se puede escribir como JSON.',
  'The content is empty.': 'El contenido está vacío.',
  'The content is neither JSON nor XML: it starts with no { or <.':
    'El contenido no es JSON ni XML: no empieza por { ni por <.',
  'The content is larger than the limit of $1 MB.': 'El contenido supera el límite de $1 MB.',
  'The content is nested more than $1 levels deep': 'El contenido tiene más de $1 niveles de anidación',
  'The JSON is not a FHIR resource: it has no "resourceType" at its top.':
    'El JSON no es un recurso FHIR: no tiene "resourceType" en su raíz.',
  'The "resourceType" is misspelled. Write $1.': 'El "resourceType" está mal escrito. Escriba $1.',
  'The JSON has a trailing comma': 'El JSON tiene una coma de más',
  'Remove it.': 'Quítela.',
  'The JSON ends too early': 'El JSON termina antes de tiempo',
  'The file may have been cut off.': 'Puede que el archivo esté cortado.',
  'The JSON has the duplicate key': 'El JSON tiene duplicada la clave',
  'Keep one of the two.': 'Conserve una de las dos.',
  'The JSON has a wrong quotation mark': 'El JSON tiene unas comillas incorrectas',
  'Use plain ".': 'Use ".',
  'The JSON has a number with a leading zero': 'El JSON tiene un número que empieza por cero',
  'An identifier belongs in quotes.': 'Un identificador va entre comillas.',
  'The JSON cannot be read:': 'No se puede leer el JSON:',
  'The XML cannot be read:': 'No se puede leer el XML:',
  'The XML has a DTD, which FHIR does not allow': 'El XML tiene una DTD, que FHIR no permite',
  'Remove the DOCTYPE.': 'Quite el DOCTYPE.',
  'The XML element $1 is not a FHIR resource': 'El elemento XML $1 no es un recurso FHIR',
  'This is an HTML page, not FHIR JSON or XML': 'Esto es una página HTML, no JSON ni XML de FHIR',
  'It may be a login or error page.': 'Puede ser una página de acceso o de error.',
  'This is a ZIP archive. Unpack it, or use a FHIR package (.tgz).':
    'Esto es un archivo ZIP. Descomprímalo o use un paquete FHIR (.tgz).',
  'The file holds bytes that are not': 'El archivo contiene bytes ajenos a',
  'Save the file as UTF-8.': 'Guarde el archivo como UTF-8.',
  'The package holds no profile, value set or code system.':
    'El paquete no contiene ningún perfil, conjunto de valores ni sistema de códigos.',
  'The package is damaged, cut off or no .tgz file': 'El paquete está dañado, cortado o no es un archivo .tgz',
  'The package unpacks to more than the limit of $1 MB.': 'Descomprimido, el paquete supera el límite de $1 MB.',
  '(line $1, column $2)': '(línea $1, columna $2)',
};

export const translateError = errorTranslator(loadErrors);
