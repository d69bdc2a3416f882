export const validation = {
  'validation.loading': 'Todavía se están cargando las comprobaciones.',
  'validation.notAResource': 'Esto no es un registro FHIR. Cargue un recurso FHIR.',
  'validation.tooDeep': 'El registro tiene más de {limit} niveles de anidamiento y no se puede comprobar.',
  'validation.noResourceType': 'El registro no indica de qué tipo es: falta «resourceType».',
  'validation.resourceType': 'Este registro es de tipo {found}. Use uno de tipo {expected}.',
  'validation.unknownResourceType': 'Esta versión de FHIR no tiene registros de tipo «{found}». Corríjalo o quítelo.',
  'validation.profileType': 'El registro declara el perfil {profile}, que es para {type}. Quite ese perfil.',
  'validation.containedId':
    'Un registro incrustado no tiene ID, así que nada puede remitir a él. Asígnele uno o quítelo.',
  'validation.duplicateId': 'El ID «{id}» aparece más de una vez en el registro. Use un ID distinto en cada caso.',
  'validation.duplicateLabel': 'La marca de seguridad {id} aparece más de una vez. Deje solo una.',
  'validation.fullUrlRelative':
    'La dirección «{url}» de esta entrada está incompleta. Debe empezar por http:, https: o urn:.',
  'validation.fullUrlMismatch': 'La dirección «{url}» no es la del registro de esta entrada. Haga que coincidan.',
  'validation.unknownProperty': '«{name}» no es un campo de «{field}». Quítelo.',
  'validation.twoVariants': 'El campo «{field}» está indicado de dos formas. Deje una y quite la otra.',
  'validation.choiceType': 'El campo «{field}» no admite aquí el tipo {found}. Use: {expected}.',
  'validation.null': 'El campo «{field}» vale «null» en el registro. Introduzca un valor o quítelo.',
  'validation.emptyText': 'El campo «{field}» está vacío en el registro. Introduzca un valor o quítelo.',
  'validation.emptyList': 'El campo «{field}» es una lista vacía en el registro. Añada una entrada o quítelo.',
  'validation.list':
    'El campo «{field}» es una lista en el registro, pero admite un solo valor. Vuelva a introducirlo.',
  'validation.notList':
    'El campo «{field}» debe ser una lista en el registro, aunque tenga una sola entrada. Vuelva a introducirlo.',
  'validation.notObject':
    'El campo «{field}» consta de varias partes, pero el registro solo tiene {value}. Vuelva a introducirlo.',
  'validation.notPrimitive':
    'El campo «{field}» admite un valor simple, pero el registro tiene {value}. Vuelva a introducirlo.',
  'validation.extrasNotObject': 'Los detalles adicionales de «{field}» («{name}») están mal formados. Quítelos.',
  'validation.jsonType.string':
    'El campo «{field}» debe guardarse como texto, pero {value} no lleva comillas. Vuelva a introducirlo.',
  'validation.jsonType.number':
    'El campo «{field}» debe guardarse como número, sin comillas, y no como «{value}». Vuelva a introducirlo.',
  'validation.jsonType.boolean':
    'El campo «{field}» debe guardarse como true o false, sin comillas, y no como «{value}». Vuelva a elegirlo.',
  'validation.required': 'El campo «{field}» es obligatorio.',
  'validation.tooFew': 'El campo «{field}» necesita al menos {min} entradas. Añada más.',
  'validation.onlyOne': 'El campo «{field}» solo puede indicarse una vez. Quite las demás entradas.',
  'validation.tooMany': 'El campo «{field}» admite como máximo {max} entradas. Quite las que sobren.',
  'validation.prohibited': 'El campo «{field}» no está permitido aquí. Quítelo.',
  'validation.valueRequired': 'El campo «{field}» necesita un valor. No basta con indicar por qué falta.',
  'validation.valueAlternatives':
    'El campo «{field}» necesita un valor o, en su lugar, uno de estos datos: {extensions}.',
  'validation.format.base64Binary': 'El campo «{field}» contiene un archivo dañado. Vuelva a adjuntarlo.',
  'validation.format.canonical':
    'El campo «{field}» debe ser una dirección completa sin espacios, como https://example.org/name.',
  'validation.format.code':
    '{field}: quite los espacios que rodean «{value}», así como sus espacios dobles y saltos de línea.',
  'validation.format.date': '{field}: «{value}» no es una fecha. Introduzca una válida, como 2024-03-15.',
  'validation.format.dateTime':
    '{field}: «{value}» no es una fecha y hora. Introduzca una válida, como 2024-03-15 o 2024-03-15T14:30:00+01:00.',
  'validation.format.decimal':
    '{field}: no se puede guardar «{value}». Introduzca un número sencillo con menos cifras, como 2,5.',
  'validation.format.id':
    'El campo «{field}» solo admite letras de la A a la Z, cifras, «-» y «.», hasta un máximo de 64.',
  'validation.format.instant':
    '{field}: «{value}» no es un instante exacto. Introduzca la fecha, la hora y la zona horaria, como 2024-03-15T14:30:00+01:00.',
  'validation.format.integer': 'El campo «{field}» debe ser un entero entre -2147483648 y 2147483647.',
  'validation.format.integer64': 'El campo «{field}» debe ser un entero de 18 cifras como máximo.',
  'validation.format.oid': '{field}: «{value}» no es un OID válido. Escríbalo como urn:oid:2.16.840.1.',
  'validation.format.positiveInt': 'El campo «{field}» debe ser un entero de 1 a 2147483647.',
  'validation.format.time': '{field}: «{value}» no es una hora. Introduzca una como 14:30:00.',
  'validation.format.unsignedInt': 'El campo «{field}» debe ser un entero de 0 a 2147483647.',
  'validation.format.uri': 'El campo «{field}» no debe tener espacios. Quítelos.',
  'validation.format.url': 'El campo «{field}» debe ser una dirección sin espacios. Quítelos.',
  'validation.format.uuid':
    '{field}: «{value}» no es un UUID válido. Escriba urn:uuid: seguido del UUID en minúsculas.',
  'validation.format.zone': 'El campo «{field}» tiene hora, pero no zona horaria. Añádala.',
  'validation.controlCharacters': 'El campo «{field}» tiene caracteres de control invisibles. Vuelva a escribirlo.',
  'validation.outerSpaces': 'El campo «{field}» empieza o termina con un espacio. Quite ese espacio.',
  'validation.onlySpaces': 'El campo «{field}» solo tiene espacios. Introduzca un valor o vacíelo.',
  'validation.fixed': 'El campo «{field}» debe ser exactamente {expected}.',
  'validation.fixedExtended': 'El campo «{field}» está predefinido y no admite detalles adicionales. Quítelos.',
  'validation.pattern': 'El campo «{field}» debe incluir {expected}.',
  'validation.tooLong': 'El campo «{field}» es demasiado largo. Use como máximo {max} caracteres.',
  'validation.tooShort': 'El campo «{field}» es demasiado corto. Use al menos {min} caracteres.',
  'validation.tooLarge': '{field}: el archivo es demasiado grande. Use uno de {max} bytes como máximo.',
  'validation.decimalPlaces': 'El campo «{field}» tiene demasiados decimales. Use como máximo {max}.',
  'validation.regex': 'El campo «{field}» no tiene el formato exigido. Debe ajustarse a {regex}',
  'validation.tooLow': 'El campo «{field}» debe ser como mínimo {limit}.',
  'validation.tooHigh': 'El campo «{field}» debe ser como máximo {limit}.',
  'validation.tooEarly': 'El campo «{field}» no debe ser anterior a {limit}.',
  'validation.tooLate': 'El campo «{field}» no debe ser posterior a {limit}.',
  'validation.tooLongAgo': 'El campo «{field}» no debe ser de hace más de {limit}.',
  'validation.tooFarAhead': 'El campo «{field}» no debe estar a más de {limit} en el futuro.',
  'validation.unitKind': 'El campo «{field}» tiene un tipo de unidad incorrecto. Use una comparable con {limit}.',
  'validation.sliceClosed': 'Esta entrada de «{field}» no es de ninguno de los tipos permitidos. Cámbiela o quítela.',
  'validation.sliceOrder': 'La entrada «{field}» no está en su sitio. Súbala.',
  'validation.sliceAfterOthers': 'La entrada «{field}» debe ir antes de las entradas adicionales. Súbala.',
  'validation.sliceAmbiguous':
    'Esta entrada de «{field}» encaja en varios tipos a la vez ({slices}). Cámbiela para que encaje solo en uno.',
  'validation.slicing.repeatsName':
    'El perfil tiene un fallo en «{field}»: la ruta «{path}» que distingue sus entradas repite el nombre del campo. Se ha leído sin ese nombre.',
  'validation.slicing.unusable':
    'El perfil tiene un fallo en «{field}»: «{path}» no distingue «{slice}» de otras entradas. Una entrada cuenta como de ese tipo si cumple todas sus reglas.',
  'validation.binding.error': '{field}: «{code}» no es una de las opciones permitidas. Elija una de la lista.',
  'validation.binding.warning': '{field}: «{code}» no está en la lista. Elija de la lista si alguna opción encaja.',
  'validation.binding.information': '{field}: «{code}» no es una de las opciones recomendadas.',
  'validation.noCode.error': 'El campo «{field}» necesita una opción de la lista. No basta con un texto.',
  'validation.noCode.warning': 'El campo «{field}» no tiene código. Elija de la lista si alguna opción encaja.',
  'validation.noSystem':
    'El campo «{field}» tiene código, pero no sistema de códigos, así que otros no sabrán qué significa. Añada el sistema.',
  'validation.unknownCode': '{field}: el código «{code}» no existe en {system}. Revíselo.',
  'validation.unit':
    '{field}: «{code}» no es una unidad conocida. Elija una de la lista o use un código UCUM, como mL.',
  'validation.systemNotAbsolute':
    '{field}: el sistema «{system}» debe ser una dirección completa que empiece por http:, https: o urn:.',
  'validation.systemMisspelled': '{field}: el sistema «{system}» no existe. Escriba {expected}.',
  'validation.systemIsValueSet':
    '{field}: {system} designa una lista de opciones, no un sistema de códigos. Vuelva a elegir el código.',
  'validation.endWithoutValue':
    '{field}: un extremo no tiene valor, por lo que no se pueden comparar. Introduzca su valor o elimine ese extremo.',
  'validation.uriCharacter':
    '{field}: una dirección no debe contener el carácter {character}. Elimínelo o escriba {escape} en su lugar.',
  'validation.display':
    '{field}: el código «{code}» significa «{expected}», pero aquí se llama «{display}». Compruebe cuál es el correcto y vuelva a elegirlo.',
  'validation.systemIsSupplement':
    '{field}: {system} solo complementa otro sistema de códigos y no tiene códigos propios. Vuelva a elegir el código.',
  'validation.identifierNotUri':
    '{field}: con este sistema, el valor debe ser una dirección completa, como urn:oid:2.16.840.1.',
  'validation.attachmentSize':
    '{field}: el tamaño declarado es de {stated} bytes, pero el archivo tiene {actual}. Vuelva a adjuntarlo.',
  'validation.attachmentHash': '{field}: el archivo no coincide con su suma de verificación. Vuelva a adjuntarlo.',
  'validation.referenceSpaces': '{field}: un enlace no debe tener espacios. Escríbalo como Patient/123.',
  'validation.referenceType':
    'El campo «{field}» declara el tipo {stated}, pero remite a un registro de tipo {found}. Vuelva a elegirlo.',
  'validation.targetType':
    'El campo «{field}» no puede remitir a un registro de tipo {found}. Elija entre: {expected}.',
  'validation.targetProfile':
    'El campo «{field}» remite a un registro que no cumple {profiles}. Corríjalo o elija otro.',
  'validation.aggregation.contained': 'El campo «{field}» debe remitir a un registro incrustado en este.',
  'validation.aggregation.referenced':
    'El campo «{field}» debe remitir a un registro independiente, no a uno incrustado.',
  'validation.aggregation.bundled': 'El campo «{field}» debe remitir a un registro del mismo paquete.',
  'validation.notInBundle':
    'El campo «{field}» remite a {reference}, que no está en el paquete. Añada ese registro o elija otro.',
  'validation.localLink':
    'El campo «{field}» enlaza con {link}, que no está en el registro. Corrija o quite el enlace.',
  'validation.referenceSearch':
    '{field}: la búsqueda de este enlace está incompleta. Escríbala como Patient?identifier=123.',
  'validation.noProfileFits':
    'El campo «{field}» no encaja en ninguna de las formas permitidas ({profiles}). Ajústelo a una de ellas.',
  'validation.extensionUrl': 'La extensión «{url}» no se nombra con una dirección completa. Corríjala o quítela.',
  'validation.notAnExtension': '{url} se usa como extensión, pero no define ninguna. Corrija o quite este dato.',
  'validation.extensionVersion': 'La dirección de «{field}» no debe llevar versión. Quite todo a partir de «|».',
  'validation.extensionPart': 'El campo «{field}» no tiene ninguna parte llamada «{url}». Quítela.',
  'validation.extensionContext':
    'El campo «{field}» no está permitido en este lugar. Quítelo. Corresponde a: {places}.',
  'validation.extensionCondition': 'El campo «{field}» solo se permite si {condition}. Quítelo o cumpla esa condición.',
  'validation.modifier':
    'El campo «{field}» cambia el significado del registro, así que debe ser una extensión modificadora. Quítelo y vuelva a añadirlo.',
  'validation.notModifier':
    'El campo «{field}» es una extensión normal, pero está guardado como modificadora. Quítelo y vuelva a añadirlo.',
  'validation.notChecked.code.valueSetMissing':
    '{field}: no se ha comprobado el código «{code}» porque su lista de opciones ({subject}) no está disponible.',
  'validation.notChecked.code.systemMissing':
    '{field}: no se ha comprobado el código «{code}» porque su sistema de códigos ({subject}) no está disponible.',
  'validation.notChecked.code.filter':
    '{field}: no se ha comprobado el código «{code}» porque hace falta un servidor de terminología ({subject}).',
  'validation.notChecked.code.cycle':
    '{field}: no se ha comprobado el código «{code}» porque su lista de opciones ({subject}) se incluye a sí misma.',
  'validation.notChecked.code.partial':
    '{field}: no se ha comprobado el código «{code}» porque solo está disponible una parte de {subject}.',
  'validation.notChecked.type': 'No se ha comprobado «{field}» porque la definición de {type} no está disponible.',
  'validation.notChecked.profile':
    'No se ha comprobado si «{field}» cumple {profile} porque ese perfil no está disponible.',
  'validation.notChecked.target':
    'No se ha comprobado si el destino de «{field}» cumple {profiles}: falta un perfil o la cadena de enlaces es demasiado larga.',
  'validation.notChecked.extension': 'No se ha comprobado la extensión {url} porque su definición no está disponible.',
  'validation.notChecked.modifierExtension':
    'Atención: la extensión desconocida {url} puede cambiar el significado de este registro. No se ha comprobado porque su definición no está disponible.',
  'validation.notChecked.extensionContext':
    'No se ha comprobado si «{field}» se permite en este lugar porque su condición no se puede evaluar aquí.',
  'validation.notChecked.slice':
    'Esta entrada de «{field}» no se ha comprobado del todo: su tipo depende de una lista, un perfil o un registro que no está disponible.',
  'validation.notChecked.limit':
    'No se ha comprobado si «{field}» respeta el límite de {limit} porque los valores no son comparables.',
  'validation.notChecked.regex':
    'No se ha comprobado el formato de «{field}» porque el patrón {regex} no se puede ejecutar con seguridad.',
  'validation.notChecked.hash':
    'No se ha comprobado la suma de verificación de «{field}» porque esta página no usa una conexión segura.',
  'validation.notChecked.invariant.noExpression':
    '{field}: no se ha comprobado la regla {key} porque el perfil solo la expresa con palabras.',
  'validation.notChecked.invariant.syntax':
    '{field}: no se ha comprobado la regla {key} porque no se puede leer su fórmula en el perfil.',
  'validation.notChecked.invariant.failed':
    '{field}: no se ha comprobado la regla {key} porque su fórmula no se puede evaluar para este registro.',
  'validation.notChecked.invariant.tooLong':
    '{field}: no se ha comprobado la regla {key} porque su fórmula tarda demasiado.',
  'validation.notChecked.invariant.valueSet':
    '{field}: no se ha comprobado la regla {key} porque la lista {subject} no está disponible por completo.',
  'validation.notChecked.invariant.profile':
    '{field}: no se ha comprobado la regla {key} porque el perfil {subject} no está disponible.',
  'validation.notChecked.invariant.reference':
    '{field}: no se ha comprobado la regla {key} porque necesita el registro {subject}.',
  'validation.notChecked.invariant.regex':
    '{field}: no se ha comprobado la regla {key} porque el patrón {subject} no se puede ejecutar con seguridad.',
  'validation.notChecked.otherVersion':
    '«{field}» se ha comprobado con la versión {used} de {url} porque la versión {wanted} no está disponible. Añada esa versión a las definiciones.',
  'validation.unreadableFile':
    'No se ha podido leer un archivo de las definiciones, por lo que no se ha comprobado nada con él. Pida que lo corrijan. {cause}',
  'validation.notChecked.limitExpression':
    '«{field}» no se ha comparado con uno de sus límites porque la fórmula de ese límite no se puede calcular para este registro.',
  'validation.notChecked.invariant.several':
    '{field}: no se ha comprobado la regla {key} porque su fórmula espera un solo valor donde el registro tiene varios. Compruebe cada uno.',
  'validation.notChecked.invariant.units':
    '{field}: no se ha comprobado la regla {key} porque sus cantidades no se pueden comparar. Indique en cada una un número exacto y una unidad de la lista.',
};
