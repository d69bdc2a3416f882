import { errorTranslator } from '../error-translator.js';

export const loadErrors = {
  'The server answered with status $1.': 'Le serveur a répondu avec le statut $1.',
  'It could not be loaded ($1). Check the address and CORS.':
    'Le chargement a échoué ($1). Vérifiez l’adresse et CORS.',
  'The profile $1 is not among the definitions.': 'Le profil $1 ne figure pas dans les définitions.',
  'The profile $1 is for $2, which FHIR $3 does not have.': 'Le profil $1 porte sur $2, qui n’existe pas dans FHIR $3.',
  'The profile $1 has no snapshot, and its parent $2 is not among the definitions.':
    'Le profil $1 n’a pas de snapshot, et son parent $2 ne figure pas dans les définitions.',
  'The profile $1 has neither a snapshot nor a differential.': 'Le profil $1 n’a ni snapshot ni différentiel.',
  'The profile $1 is derived from itself.': 'Le profil $1 dérive de lui-même.',
  'The profile $1 does not say which type it is for.': 'Le profil $1 n’indique pas son type.',
  'An element of the profile $1 has no path.': 'Un élément du profil $1 n’a pas de chemin.',
  'The profile $1 is neither JSON, XML, a canonical nor a full address.':
    'Le profil $1 n’est ni du JSON, ni du XML, ni une URL canonique, ni une adresse complète.',
  'The profile is not a StructureDefinition: it has no resourceType.':
    'Le profil n’est pas une StructureDefinition\u00a0: il n’a pas de resourceType.',
  'The profile is not a StructureDefinition: it is a $1.':
    'Le profil n’est pas une StructureDefinition, mais de type $1.',
  'There are $1 profiles to choose from ($2). Pass them as definitions, and name one by its URL.':
    'Il y a $1 profils au choix ($2). Passez-les comme définitions et désignez-en un par son URL.',
  'FHIR version $1 is not supported. Use one of $2.':
    'La version FHIR $1 n’est pas prise en charge. Versions possibles\u00a0: $2.',
  'Could not be read: ': 'Lecture impossible\u00a0: ',
  'The definitions must be given as an array.': 'Les définitions doivent être un tableau.',
  'A definition must be a resource, JSON or XML text, the bytes of a file, or a URL.':
    'Une définition doit être une ressource, du texte JSON ou XML, le contenu d’un fichier ou une URL.',
  'The value must be a resource, or JSON or XML text.': 'La valeur doit être une ressource, ou du texte JSON ou XML.',
  'The value is a $1, but the profile is for $2.': 'La valeur est de type $1, mais le profil porte sur $2.',
  'The value has no resourceType, but the profile is for $1.':
    'La valeur n’a pas de resourceType, mais le profil porte sur $1.',
  'The Bundle holds no $1 resources. The form needs exactly one.':
    'Le Bundle ne contient aucune ressource $1. Il en faut exactement une.',
  'The Bundle holds $1 $2 resources. The form needs exactly one.':
    'Le Bundle contient $1 ressources $2. Il en faut exactement une.',
  'The value at $1 ($2) cannot be written as JSON.': 'La valeur à $1 ($2) ne peut pas s’écrire en JSON.',
  'The content is empty.': 'Le contenu est vide.',
  'The content is neither JSON nor XML: it starts with no { or <.':
    'Le contenu n’est ni du JSON ni du XML\u00a0: il ne commence pas par { ou <.',
  'The content is larger than the limit of $1 MB.': 'Le contenu dépasse la limite de $1 Mo.',
  'The content is nested more than $1 levels deep': 'Le contenu est imbriqué sur plus de $1 niveaux',
  'The JSON is not a FHIR resource: it has no "resourceType" at its top.':
    'Le JSON n’est pas une ressource FHIR\u00a0: il n’a pas de "resourceType" à sa racine.',
  'The "resourceType" is misspelled. Write $1.': 'Le "resourceType" est mal écrit. Écrivez $1.',
  'The JSON has a trailing comma': 'Le JSON a une virgule en trop',
  'Remove it.': 'Supprimez-la.',
  'The JSON ends too early': 'Le JSON se termine trop tôt',
  'The file may have been cut off.': 'Le fichier est peut-être tronqué.',
  'The JSON has the duplicate key': 'Le JSON a en double la clé',
  'Keep one of the two.': 'Gardez l’une des deux.',
  'The JSON has a wrong quotation mark': 'Le JSON a un guillemet incorrect',
  'Use plain ".': 'Utilisez ".',
  'The JSON has a number with a leading zero': 'Le JSON a un nombre qui commence par zéro',
  'An identifier belongs in quotes.': 'Un identifiant se met entre guillemets.',
  'The JSON cannot be read:': 'Le JSON est illisible\u00a0:',
  'The XML cannot be read:': 'Le XML est illisible\u00a0:',
  'The XML has a DTD, which FHIR does not allow': 'Le XML a une DTD, ce que FHIR interdit',
  'Remove the DOCTYPE.': 'Supprimez le DOCTYPE.',
  'The XML element $1 is not a FHIR resource': 'L’élément XML $1 n’est pas une ressource FHIR',
  'This is an HTML page, not FHIR JSON or XML': 'Ceci est une page HTML, et non du JSON ou du XML FHIR',
  'It may be a login or error page.': 'C’est peut-être une page de connexion ou d’erreur.',
  'This is a ZIP archive. Unpack it, or use a FHIR package (.tgz).':
    'Ceci est une archive ZIP. Décompressez-la ou utilisez un paquet FHIR (.tgz).',
  'The file holds bytes that are not': 'Le fichier contient des octets étrangers à',
  'Save the file as UTF-8.': 'Enregistrez le fichier en UTF-8.',
  'The package holds no profile, value set or code system.':
    'Le paquet ne contient ni profil, ni jeu de valeurs, ni système de codes.',
  'The package is damaged, cut off or no .tgz file': 'Le paquet est endommagé, tronqué ou n’est pas un fichier .tgz',
  'The package unpacks to more than the limit of $1 MB.': 'Décompressé, le paquet dépasse la limite de $1 Mo.',
  '(line $1, column $2)': '(ligne $1, colonne $2)',
};

export const translateError = errorTranslator(loadErrors);
