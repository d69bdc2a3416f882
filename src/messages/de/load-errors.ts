import { errorTranslator } from '../error-translator.js';

export const loadErrors = {
  'The server answered with status $1.': 'Der Server antwortete mit Status $1.',
  'It could not be loaded ($1). Check the address and CORS.':
    'Das Laden schlug fehl ($1). Prüfen Sie die Adresse und CORS.',
  'The profile $1 is not among the definitions.': 'Das Profil $1 fehlt in den Definitionen.',
  'The profile $1 is for $2, which FHIR $3 does not have.': 'Das Profil $1 gilt für $2, was es in FHIR $3 nicht gibt.',
  'The profile $1 has no snapshot, and its parent $2 is not among the definitions.':
    'Das Profil $1 hat keinen Snapshot, und sein Basisprofil $2 fehlt in den Definitionen.',
  'The profile $1 has neither a snapshot nor a differential.': 'Das Profil $1 hat weder Snapshot noch Differential.',
  'The profile $1 is derived from itself.': 'Das Profil $1 ist von sich selbst abgeleitet.',
  'The profile $1 does not say which type it is for.': 'Das Profil $1 nennt seinen Typ nicht.',
  'An element of the profile $1 has no path.': 'Ein Element des Profils $1 hat keinen Pfad.',
  'The profile $1 is neither JSON, XML, a canonical nor a full address.':
    'Das Profil $1 ist weder JSON noch XML, eine kanonische URL oder eine vollständige Adresse.',
  'The profile is not a StructureDefinition: it has no resourceType.':
    'Das Profil ist keine StructureDefinition: Es hat keinen resourceType.',
  'The profile is not a StructureDefinition: it is a $1.':
    'Das Profil ist keine StructureDefinition, sondern vom Typ $1.',
  'There are $1 profiles to choose from ($2). Pass them as definitions, and name one by its URL.':
    'Es stehen $1 Profile zur Wahl ($2). Übergeben Sie sie als Definitionen und nennen Sie eines mit seiner URL.',
  'FHIR version $1 is not supported. Use one of $2.': 'Die FHIR-Version $1 wird nicht unterstützt. Möglich sind $2.',
  'Could not be read: ': 'Nicht lesbar: ',
  'The definitions must be given as an array.': 'Die Definitionen müssen ein Array sein.',
  'A definition must be a resource, JSON or XML text, the bytes of a file, or a URL.':
    'Eine Definition muss eine Ressource, JSON- oder XML-Text, der Inhalt einer Datei oder eine URL sein.',
  'The value must be a resource, or JSON or XML text.': 'Der Wert muss eine Ressource oder JSON- oder XML-Text sein.',
  'The value is a $1, but the profile is for $2.': 'Der Wert ist vom Typ $1, das Profil gilt aber für $2.',
  'The value has no resourceType, but the profile is for $1.':
    'Der Wert hat keinen resourceType, das Profil gilt aber für $1.',
  'The Bundle holds no $1 resources. The form needs exactly one.':
    'Das Bundle enthält keine Ressource vom Typ $1. Das Formular braucht genau eine.',
  'The Bundle holds $1 $2 resources. The form needs exactly one.':
    'Das Bundle enthält $1 Ressourcen vom Typ $2. Das Formular braucht genau eine.',
  'The value at $1 ($2) cannot be written as JSON.': 'Der Wert bei $1 ($2) lässt sich nicht als JSON schreiben.',
  'The content is empty.': 'Der Inhalt ist leer.',
  'The content is neither JSON nor XML: it starts with no { or <.':
    'Der Inhalt ist weder JSON noch XML: Er beginnt nicht mit { oder <.',
  'The content is larger than the limit of $1 MB.': 'Der Inhalt ist größer als die Grenze von $1 MB.',
  'The content is nested more than $1 levels deep': 'Der Inhalt ist mehr als $1 Ebenen tief verschachtelt',
  'The JSON is not a FHIR resource: it has no "resourceType" at its top.':
    'Das JSON ist keine FHIR-Ressource: Es hat oben keinen "resourceType".',
  'The "resourceType" is misspelled. Write $1.': 'Der "resourceType" ist falsch geschrieben. Richtig ist $1.',
  'The JSON has a trailing comma': 'Das JSON hat ein überzähliges Komma',
  'Remove it.': 'Entfernen Sie es.',
  'The JSON ends too early': 'Das JSON endet zu früh',
  'The file may have been cut off.': 'Die Datei ist vielleicht abgeschnitten.',
  'The JSON has the duplicate key': 'Das JSON hat den doppelten Schlüssel',
  'Keep one of the two.': 'Behalten Sie einen der beiden.',
  'The JSON has a wrong quotation mark': 'Das JSON hat ein falsches Anführungszeichen',
  'Use plain ".': 'Verwenden Sie ".',
  'The JSON has a number with a leading zero': 'Das JSON hat eine Zahl mit führender Null',
  'An identifier belongs in quotes.': 'Eine Kennung gehört in Anführungszeichen.',
  'The JSON cannot be read:': 'Das JSON ist nicht lesbar:',
  'The XML cannot be read:': 'Das XML ist nicht lesbar:',
  'The XML has a DTD, which FHIR does not allow': 'Das XML hat eine DTD, was FHIR nicht erlaubt',
  'Remove the DOCTYPE.': 'Entfernen Sie den DOCTYPE.',
  'The XML element $1 is not a FHIR resource': 'Das XML-Element $1 ist keine FHIR-Ressource',
  'This is an HTML page, not FHIR JSON or XML': 'Dies ist eine HTML-Seite, kein FHIR-JSON oder -XML',
  'It may be a login or error page.': 'Vielleicht ist es eine Anmelde- oder Fehlerseite.',
  'This is a ZIP archive. Unpack it, or use a FHIR package (.tgz).':
    'Dies ist ein ZIP-Archiv. Entpacken Sie es oder verwenden Sie ein FHIR-Paket (.tgz).',
  'The file holds bytes that are not': 'Die Datei enthält Bytes außerhalb von',
  'Save the file as UTF-8.': 'Speichern Sie die Datei als UTF-8.',
  'The package holds no profile, value set or code system.': 'Das Paket enthält kein Profil, ValueSet oder CodeSystem.',
  'The package is damaged, cut off or no .tgz file': 'Das Paket ist beschädigt, abgeschnitten oder keine .tgz-Datei',
  'The package unpacks to more than the limit of $1 MB.': 'Das Paket ist entpackt größer als die Grenze von $1 MB.',
  '(line $1, column $2)': '(Zeile $1, Spalte $2)',
};

export const translateError = errorTranslator(loadErrors);
