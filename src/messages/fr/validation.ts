export const validation = {
  'validation.loading': 'Les vérifications sont en cours de chargement.',
  'validation.notAResource': 'Ceci n’est pas une fiche FHIR. Chargez une ressource FHIR.',
  'validation.tooDeep': 'La fiche compte plus de {limit} niveaux d’imbrication et ne peut pas être vérifiée.',
  'validation.noResourceType': 'La fiche n’indique pas son type : « resourceType » est absent.',
  'validation.resourceType': 'Cette fiche est de type {found}. Utilisez une fiche de type {expected}.',
  'validation.unknownResourceType':
    'Cette version de FHIR n’a pas de fiches de type « {found} ». Corrigez la fiche ou supprimez-la.',
  'validation.profileType': 'La fiche déclare le profil {profile}, qui est destiné à {type}. Supprimez ce profil.',
  'validation.containedId':
    'Une fiche intégrée n’a pas d’identifiant interne : rien ne peut y renvoyer. Donnez-lui-en un ou supprimez-la.',
  'validation.duplicateId': 'L’identifiant interne « {id} » figure plusieurs fois dans la fiche. Rendez chacun unique.',
  'validation.duplicateLabel': 'Le marquage de sécurité {id} figure plusieurs fois. N’en gardez qu’un.',
  'validation.fullUrlRelative':
    'L’adresse « {url} » de cette entrée est incomplète. Faites-la commencer par http:, https: ou urn:.',
  'validation.fullUrlMismatch':
    'L’adresse « {url} » n’est pas celle de la fiche de cette entrée. Faites-les concorder.',
  'validation.unknownProperty': '« {name} » n’est pas un champ de « {field} ». Supprimez-le.',
  'validation.twoVariants': 'Le champ « {field} » est renseigné de deux façons. Gardez-en une et supprimez l’autre.',
  'validation.choiceType': 'Le champ « {field} » n’accepte pas ici le type {found}. Utilisez : {expected}.',
  'validation.null': 'Le champ « {field} » vaut « null » dans la fiche. Saisissez une valeur ou supprimez-le.',
  'validation.emptyText': 'Le champ « {field} » est vide dans la fiche. Saisissez une valeur ou supprimez-le.',
  'validation.emptyList': 'Le champ « {field} » est une liste vide dans la fiche. Ajoutez une entrée ou supprimez-le.',
  'validation.list': 'Le champ « {field} » est une liste dans la fiche, mais n’accepte qu’une valeur. Ressaisissez-la.',
  'validation.notList':
    'Le champ « {field} » doit être une liste dans la fiche, même avec une seule entrée. Ressaisissez-le.',
  'validation.notObject':
    'Le champ « {field} » comporte plusieurs parties, mais la fiche ne contient que {value}. Ressaisissez-le.',
  'validation.notPrimitive':
    'Le champ « {field} » attend une valeur simple, mais la fiche contient {value}. Ressaisissez-le.',
  'validation.extrasNotObject':
    'Les détails complémentaires de « {field} » (« {name} ») sont mal formés. Supprimez-les.',
  'validation.jsonType.string':
    'Le champ « {field} » doit être enregistré comme texte, mais {value} n’a pas de guillemets. Ressaisissez-le.',
  'validation.jsonType.number':
    'Le champ « {field} » doit être enregistré comme nombre, sans guillemets, et non comme « {value} ». Ressaisissez-le.',
  'validation.jsonType.boolean':
    'Le champ « {field} » doit être enregistré comme true ou false, sans guillemets, et non comme « {value} ». Refaites votre choix.',
  'validation.required': 'Le champ « {field} » est obligatoire.',
  'validation.tooFew': 'Le champ « {field} » demande au moins {min} entrées. Ajoutez-en.',
  'validation.onlyOne': 'Le champ « {field} » ne peut figurer qu’une fois. Supprimez les autres entrées.',
  'validation.tooMany': 'Le champ « {field} » accepte au plus {max} entrées. Supprimez-en.',
  'validation.prohibited': 'Le champ « {field} » n’est pas autorisé ici. Supprimez-le.',
  'validation.valueRequired': 'Le champ « {field} » demande une valeur. Un motif d’absence ne suffit pas.',
  'validation.valueAlternatives':
    'Le champ « {field} » demande une valeur ou, à la place, l’un de ces éléments : {extensions}.',
  'validation.format.base64Binary':
    'Le champ « {field} » contient un fichier endommagé. Joignez de nouveau le fichier.',
  'validation.format.canonical':
    'Le champ « {field} » doit être une adresse complète sans espaces, par exemple https://example.org/name.',
  'validation.format.code':
    '{field} : supprimez les espaces autour de « {value} », ainsi que ses doubles espaces et sauts de ligne.',
  'validation.format.date':
    '{field} : « {value} » n’est pas une date. Saisissez une date valide, par exemple 2024-03-15.',
  'validation.format.dateTime':
    '{field} : « {value} » n’est pas une date et une heure valides. Saisissez par exemple 2024-03-15 ou 2024-03-15T14:30:00+01:00.',
  'validation.format.decimal':
    '{field} : impossible d’enregistrer « {value} ». Saisissez un nombre simple, avec moins de chiffres, par exemple 2,5.',
  'validation.format.id':
    'Le champ « {field} » n’accepte que les lettres de A à Z, les chiffres, « - » et « . », et 64 caractères au plus.',
  'validation.format.instant':
    '{field} : « {value} » n’est pas un instant précis. Saisissez la date, l’heure et le fuseau horaire, par exemple 2024-03-15T14:30:00+01:00.',
  'validation.format.integer': 'Le champ « {field} » doit être un entier compris entre -2147483648 et 2147483647.',
  'validation.format.integer64': 'Le champ « {field} » doit être un entier de 18 chiffres au plus.',
  'validation.format.oid':
    '{field} : « {value} » n’est pas un OID valide. Écrivez-le sous la forme urn:oid:2.16.840.1.',
  'validation.format.positiveInt': 'Le champ « {field} » doit être un entier de 1 à 2147483647.',
  'validation.format.time': '{field} : « {value} » n’est pas une heure. Saisissez par exemple 14:30:00.',
  'validation.format.unsignedInt': 'Le champ « {field} » doit être un entier de 0 à 2147483647.',
  'validation.format.uri': 'Le champ « {field} » ne doit pas contenir d’espaces. Supprimez-les.',
  'validation.format.url': 'Le champ « {field} » doit être une adresse sans espaces. Supprimez-les.',
  'validation.format.uuid':
    '{field} : « {value} » n’est pas un UUID valide. Écrivez urn:uuid: suivi de l’UUID en minuscules.',
  'validation.format.zone': 'Le champ « {field} » a une heure, mais pas de fuseau horaire. Ajoutez-le.',
  'validation.controlCharacters': 'Le champ « {field} » contient des caractères de contrôle invisibles. Retapez-le.',
  'validation.outerSpaces': 'Le champ « {field} » commence ou finit par un espace. Supprimez cet espace.',
  'validation.onlySpaces': 'Le champ « {field} » ne contient que des espaces. Saisissez une valeur ou videz-le.',
  'validation.fixed': 'Le champ « {field} » doit valoir exactement {expected}.',
  'validation.fixedExtended':
    'Le champ « {field} » est prédéfini et n’accepte pas de détails complémentaires. Supprimez-les.',
  'validation.pattern': 'Le champ « {field} » doit contenir {expected}.',
  'validation.tooLong': 'Le champ « {field} » est trop long. Utilisez au plus {max} caractères.',
  'validation.tooShort': 'Le champ « {field} » est trop court. Utilisez au moins {min} caractères.',
  'validation.tooLarge': '{field} : le fichier est trop volumineux. Il ne doit pas dépasser {max} octets.',
  'validation.decimalPlaces': 'Le champ « {field} » a trop de décimales. Utilisez-en au plus {max}.',
  'validation.regex': 'Le champ « {field} » n’a pas le format demandé. Il doit correspondre à {regex}',
  'validation.tooLow': 'Le champ « {field} » doit valoir au moins {limit}.',
  'validation.tooHigh': 'Le champ « {field} » doit valoir au plus {limit}.',
  'validation.tooEarly': 'Le champ « {field} » ne doit pas être antérieur à {limit}.',
  'validation.tooLate': 'Le champ « {field} » ne doit pas être postérieur à {limit}.',
  'validation.tooLongAgo': 'Le champ « {field} » ne doit pas remonter à plus de {limit}.',
  'validation.tooFarAhead': 'Le champ « {field} » ne doit pas se situer à plus de {limit} dans le futur.',
  'validation.unitKind': 'Le champ « {field} » n’a pas le bon type d’unité. Utilisez une unité comparable à {limit}.',
  'validation.sliceClosed':
    'Cette entrée de « {field} » n’est d’aucun des types autorisés. Modifiez-la ou supprimez-la.',
  'validation.sliceOrder': 'L’entrée « {field} » n’est pas à sa place. Montez-la.',
  'validation.sliceAfterOthers': 'L’entrée « {field} » doit précéder les entrées supplémentaires. Montez-la.',
  'validation.sliceAmbiguous':
    'Cette entrée de « {field} » correspond à plusieurs types ({slices}). Modifiez-la pour qu’elle ne corresponde qu’à un seul.',
  'validation.slicing.repeatsName':
    'Le profil a un défaut dans « {field} » : le chemin « {path} » qui distingue les entrées répète le nom du champ. Il a été lu sans ce nom.',
  'validation.slicing.unusable':
    'Le profil a un défaut dans « {field} » : « {path} » ne distingue pas « {slice} » des autres entrées. Une entrée est de ce type si elle en respecte toutes les règles.',
  'validation.binding.error': '{field} : « {code} » ne fait pas partie des choix autorisés. Choisissez dans la liste.',
  'validation.binding.warning':
    '{field} : « {code} » n’est pas dans la liste. Choisissez dans la liste si un choix convient.',
  'validation.binding.information': '{field} : « {code} » ne fait pas partie des choix recommandés.',
  'validation.noCode.error': 'Le champ « {field} » demande un choix dans la liste. Un texte seul ne suffit pas.',
  'validation.noCode.warning': 'Le champ « {field} » n’a pas de code. Choisissez dans la liste si un choix convient.',
  'validation.noSystem':
    'Le champ « {field} » a un code, mais pas de système de codage : d’autres ne pourront pas l’interpréter. Ajoutez le système.',
  'validation.unknownCode': '{field} : le code « {code} » n’existe pas dans {system}. Vérifiez-le.',
  'validation.unit':
    '{field} : « {code} » n’est pas une unité connue. Choisissez dans la liste ou utilisez un code UCUM tel que mL.',
  'validation.systemNotAbsolute':
    '{field} : le système « {system} » doit être une adresse complète commençant par http:, https: ou urn:.',
  'validation.systemMisspelled': '{field} : le système « {system} » n’existe pas. Écrivez {expected}.',
  'validation.systemIsValueSet':
    '{field} : {system} désigne une liste de choix, et non un système de codage. Choisissez de nouveau le code.',
  'validation.endWithoutValue':
    '{field} : une borne n’a pas de valeur, et les deux ne peuvent donc pas être comparées. Saisissez sa valeur ou supprimez cette borne.',
  'validation.uriCharacter':
    '{field} : une adresse ne doit pas contenir le caractère {character}. Supprimez-le ou écrivez {escape} à la place.',
  'validation.display':
    '{field} : le code « {code} » signifie « {expected} », mais il est nommé ici « {display} ». Vérifiez ce qui est voulu et refaites votre choix.',
  'validation.systemIsSupplement':
    '{field} : {system} ne fait que compléter un autre système de codage et n’a pas de codes propres. Choisissez de nouveau le code.',
  'validation.identifierNotUri':
    '{field} : avec ce système, la valeur doit être une adresse complète, par exemple urn:oid:2.16.840.1.',
  'validation.attachmentSize':
    '{field} : la taille annoncée est de {stated} octets, mais le fichier en fait {actual}. Joignez-le de nouveau.',
  'validation.attachmentHash': '{field} : le fichier ne correspond pas à sa somme de contrôle. Joignez-le de nouveau.',
  'validation.referenceSpaces':
    '{field} : un lien ne doit pas contenir d’espaces. Écrivez-le sous la forme Patient/123.',
  'validation.referenceType':
    'Le champ « {field} » annonce le type {stated}, mais renvoie à une fiche de type {found}. Refaites votre choix.',
  'validation.targetType':
    'Le champ « {field} » ne peut pas renvoyer à une fiche de type {found}. Choisissez parmi : {expected}.',
  'validation.targetProfile':
    'Le champ « {field} » renvoie à une fiche non conforme à {profiles}. Corrigez-la ou choisissez-en une autre.',
  'validation.aggregation.contained': 'Le champ « {field} » doit renvoyer à une fiche intégrée à celle-ci.',
  'validation.aggregation.referenced':
    'Le champ « {field} » doit renvoyer à une fiche distincte, et non à une fiche intégrée.',
  'validation.aggregation.bundled': 'Le champ « {field} » doit renvoyer à une fiche du même ensemble.',
  'validation.notInBundle':
    'Le champ « {field} » renvoie à {reference}, qui n’est pas dans l’ensemble. Ajoutez cette fiche ou choisissez-en une autre.',
  'validation.localLink':
    'Le champ « {field} » a un lien vers {link}, qui n’est pas dans la fiche. Corrigez ou supprimez ce lien.',
  'validation.referenceSearch':
    '{field} : la recherche de ce lien est incomplète. Écrivez-la sous la forme Patient?identifier=123.',
  'validation.noProfileFits':
    'Le champ « {field} » ne correspond à aucune des formes autorisées ({profiles}). Adaptez-le à l’une d’elles.',
  'validation.extensionUrl':
    'L’extension « {url} » n’est pas désignée par une adresse complète. Corrigez-la ou supprimez-la.',
  'validation.notAnExtension':
    '{url} sert d’extension, mais n’en définit pas. Corrigez ou supprimez cette information.',
  'validation.extensionVersion':
    'L’adresse de « {field} » ne doit pas comporter de version. Supprimez tout à partir de « | ».',
  'validation.extensionPart': 'Le champ « {field} » n’a pas de partie nommée « {url} ». Supprimez-la.',
  'validation.extensionContext':
    'Le champ « {field} » n’est pas autorisé à cet endroit. Supprimez-le. Sa place est dans : {places}.',
  'validation.extensionCondition':
    'Le champ « {field} » n’est autorisé que si {condition}. Supprimez-le ou remplissez cette condition.',
  'validation.modifier':
    'Le champ « {field} » modifie le sens de la fiche et doit donc être une extension modificatrice. Supprimez-le, puis ajoutez-le de nouveau.',
  'validation.notModifier':
    'Le champ « {field} » est une extension ordinaire, mais il est enregistré comme extension modificatrice. Supprimez-le, puis ajoutez-le de nouveau.',
  'validation.notChecked.code.valueSetMissing':
    '{field} : le code « {code} » n’a pas été vérifié, car sa liste de choix ({subject}) n’est pas disponible.',
  'validation.notChecked.code.systemMissing':
    '{field} : le code « {code} » n’a pas été vérifié, car son système de codage ({subject}) n’est pas disponible.',
  'validation.notChecked.code.filter':
    '{field} : le code « {code} » n’a pas été vérifié, car il faut pour cela un serveur de terminologie ({subject}).',
  'validation.notChecked.code.cycle':
    '{field} : le code « {code} » n’a pas été vérifié, car sa liste de choix ({subject}) s’inclut elle-même.',
  'validation.notChecked.code.partial':
    '{field} : le code « {code} » n’a pas été vérifié, car seule une partie de {subject} est disponible.',
  'validation.notChecked.type':
    'Le champ « {field} » n’a pas été vérifié, car la définition de {type} n’est pas disponible.',
  'validation.notChecked.profile':
    'Le champ « {field} » n’a pas été vérifié par rapport à {profile}, car ce profil n’est pas disponible.',
  'validation.notChecked.target':
    'La cible de « {field} » n’a pas été vérifiée par rapport à {profiles} : un profil n’est pas disponible ou la chaîne de liens est trop longue.',
  'validation.notChecked.extension': 'L’extension {url} n’a pas été vérifiée, car sa définition n’est pas disponible.',
  'validation.notChecked.modifierExtension':
    'Attention : l’extension inconnue {url} peut modifier le sens de cette fiche. Elle n’a pas été vérifiée, car sa définition n’est pas disponible.',
  'validation.notChecked.extensionContext':
    'Il n’a pas été vérifié si le champ « {field} » est autorisé à cet endroit, car sa condition ne peut pas être évaluée ici.',
  'validation.notChecked.slice':
    'Cette entrée de « {field} » n’a pas été entièrement vérifiée : son type dépend d’une liste, d’un profil ou d’une fiche indisponible.',
  'validation.notChecked.limit':
    'Le champ « {field} » n’a pas été vérifié par rapport à la limite de {limit}, car les deux ne sont pas comparables.',
  'validation.notChecked.regex':
    'Le format de « {field} » n’a pas été vérifié, car le motif {regex} ne peut pas être appliqué sans risque.',
  'validation.notChecked.hash':
    'La somme de contrôle de « {field} » n’a pas été vérifiée, car cette page n’utilise pas de connexion sécurisée.',
  'validation.notChecked.invariant.noExpression':
    '{field} : la règle {key} n’a pas été vérifiée, car le profil ne l’énonce qu’en toutes lettres.',
  'validation.notChecked.invariant.syntax':
    '{field} : la règle {key} n’a pas été vérifiée, car sa formule dans le profil est illisible.',
  'validation.notChecked.invariant.failed':
    '{field} : la règle {key} n’a pas été vérifiée, car sa formule ne peut pas être évaluée pour cette fiche.',
  'validation.notChecked.invariant.tooLong':
    '{field} : la règle {key} n’a pas été vérifiée, car sa formule prend trop de temps.',
  'validation.notChecked.invariant.valueSet':
    '{field} : la règle {key} n’a pas été vérifiée, car la liste {subject} n’est pas entièrement disponible.',
  'validation.notChecked.invariant.profile':
    '{field} : la règle {key} n’a pas été vérifiée, car le profil {subject} n’est pas disponible.',
  'validation.notChecked.invariant.reference':
    '{field} : la règle {key} n’a pas été vérifiée, car elle nécessite la fiche {subject}.',
  'validation.notChecked.invariant.regex':
    '{field} : la règle {key} n’a pas été vérifiée, car le motif {subject} ne peut pas être appliqué sans risque.',
  'validation.notChecked.otherVersion':
    '« {field} » a été vérifié avec la version {used} de {url}, car la version {wanted} n’est pas disponible. Ajoutez cette version aux définitions.',
  'validation.unreadableFile':
    'Un fichier des définitions est illisible, et rien n’a donc été vérifié avec lui. Faites-le corriger. {cause}',
  'validation.notChecked.limitExpression':
    '« {field} » n’a pas été comparé à l’une de ses limites, car la formule de cette limite ne peut pas être calculée pour cette fiche.',
  'validation.notChecked.invariant.several':
    '{field} : la règle {key} n’a pas été vérifiée, car sa formule attend une seule valeur là où la fiche en a plusieurs. Vérifiez chacune vous-même.',
  'validation.notChecked.invariant.units':
    '{field} : la règle {key} n’a pas été vérifiée, car ses quantités ne sont pas comparables. Donnez à chacune un nombre exact et une unité de la liste.',
};
