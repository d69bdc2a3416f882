export const validation = {
  'validation.loading': 'Die Prüfungen werden noch geladen.',
  'validation.notAResource': 'Dies ist kein FHIR-Datensatz. Laden Sie eine FHIR-Ressource.',
  'validation.tooDeep': 'Der Datensatz ist tiefer als {limit} Ebenen verschachtelt und kann nicht geprüft werden.',
  'validation.noResourceType': 'Der Datensatz nennt seine Art nicht: „resourceType“ fehlt.',
  'validation.resourceType': 'Dieser Datensatz ist von der Art {found}. Verwenden Sie einen der Art {expected}.',
  'validation.unknownResourceType':
    'Diese FHIR-Version kennt keine Datensätze der Art „{found}“. Korrigieren oder entfernen Sie den Datensatz.',
  'validation.profileType':
    'Der Datensatz nennt das Profil {profile}, das für {type} gilt. Entfernen Sie dieses Profil.',
  'validation.containedId':
    'Ein eingebetteter Datensatz hat keine ID, daher kann nichts auf ihn verweisen. Vergeben Sie eine oder entfernen Sie ihn.',
  'validation.duplicateId': 'Die ID „{id}“ kommt im Datensatz mehrfach vor. Vergeben Sie jede ID nur einmal.',
  'validation.duplicateLabel': 'Das Sicherheitskennzeichen {id} kommt mehrfach vor. Behalten Sie nur eines.',
  'validation.fullUrlRelative':
    'Die Adresse „{url}“ dieses Eintrags ist unvollständig. Beginnen Sie sie mit http:, https: oder urn:.',
  'validation.fullUrlMismatch':
    'Die Adresse „{url}“ gehört nicht zum Datensatz in diesem Eintrag. Gleichen Sie beide an.',
  'validation.unknownProperty': '„{name}“ ist kein Feld von „{field}“. Entfernen Sie es.',
  'validation.twoVariants': '„{field}“ ist auf zwei Arten angegeben. Behalten Sie eine und entfernen Sie die andere.',
  'validation.choiceType': '„{field}“ kann hier nicht als {found} angegeben werden. Möglich ist: {expected}.',
  'validation.null': '„{field}“ steht im Datensatz auf „null“. Geben Sie einen Wert ein oder entfernen Sie das Feld.',
  'validation.emptyText': '„{field}“ ist im Datensatz leer. Geben Sie einen Wert ein oder entfernen Sie das Feld.',
  'validation.emptyList':
    '„{field}“ ist im Datensatz eine leere Liste. Fügen Sie einen Eintrag hinzu oder entfernen Sie die Liste.',
  'validation.list': '„{field}“ ist im Datensatz eine Liste, nimmt aber nur einen Wert auf. Geben Sie ihn neu ein.',
  'validation.notList':
    '„{field}“ muss im Datensatz eine Liste sein, auch bei nur einem Eintrag. Geben Sie den Wert neu ein.',
  'validation.notObject':
    '„{field}“ besteht aus mehreren Teilen, im Datensatz steht aber nur {value}. Geben Sie den Wert neu ein.',
  'validation.notPrimitive':
    '„{field}“ nimmt einen einfachen Wert auf, im Datensatz steht aber {value}. Geben Sie ihn neu ein.',
  'validation.extrasNotObject': 'Die Zusatzangaben zu „{field}“ („{name}“) sind fehlerhaft. Entfernen Sie sie.',
  'validation.jsonType.string':
    '„{field}“ muss als Text gespeichert sein, {value} steht aber nicht in Anführungszeichen. Geben Sie den Wert neu ein.',
  'validation.jsonType.number':
    '„{field}“ muss als Zahl ohne Anführungszeichen gespeichert sein, nicht als „{value}“. Geben Sie den Wert neu ein.',
  'validation.jsonType.boolean':
    '„{field}“ muss als true oder false ohne Anführungszeichen gespeichert sein, nicht als „{value}“. Wählen Sie neu.',
  'validation.required': '„{field}“ ist ein Pflichtfeld.',
  'validation.tooFew': '„{field}“ braucht mindestens {min} Einträge. Fügen Sie weitere hinzu.',
  'validation.onlyOne': '„{field}“ darf nur einmal angegeben werden. Entfernen Sie die übrigen Einträge.',
  'validation.tooMany': '„{field}“ darf höchstens {max} Einträge haben. Entfernen Sie die überzähligen.',
  'validation.prohibited': '„{field}“ ist hier nicht erlaubt. Entfernen Sie die Angabe.',
  'validation.valueRequired': '„{field}“ braucht einen Wert. Ein Grund für das Fehlen genügt nicht.',
  'validation.valueAlternatives': '„{field}“ braucht einen Wert oder stattdessen eine dieser Angaben: {extensions}.',
  'validation.format.base64Binary': '„{field}“ enthält beschädigte Dateidaten. Hängen Sie die Datei erneut an.',
  'validation.format.canonical':
    '„{field}“ muss eine vollständige Adresse ohne Leerzeichen sein, z. B. https://example.org/name.',
  'validation.format.code':
    '{field}: Entfernen Sie die Leerzeichen um „{value}“ sowie doppelte Leerzeichen und Zeilenumbrüche darin.',
  'validation.format.date': '{field}: „{value}“ ist kein Datum. Geben Sie ein gültiges ein, z. B. 2024-03-15.',
  'validation.format.dateTime':
    '{field}: „{value}“ ist kein Zeitpunkt. Geben Sie einen gültigen ein, z. B. 2024-03-15 oder 2024-03-15T14:30:00+01:00.',
  'validation.format.decimal':
    '{field}: „{value}“ kann nicht gespeichert werden. Geben Sie eine einfache Zahl mit weniger Stellen ein, z. B. 2,5.',
  'validation.format.id':
    '„{field}“ darf nur die Buchstaben A bis Z, Ziffern, „-“ und „.“ enthalten, höchstens 64 Zeichen.',
  'validation.format.instant':
    '{field}: „{value}“ ist kein genauer Zeitpunkt. Geben Sie Datum, Uhrzeit und Zeitzone ein, z. B. 2024-03-15T14:30:00+01:00.',
  'validation.format.integer': '„{field}“ muss eine ganze Zahl zwischen -2147483648 und 2147483647 sein.',
  'validation.format.integer64': '„{field}“ muss eine ganze Zahl mit höchstens 18 Stellen sein.',
  'validation.format.oid': '{field}: „{value}“ ist keine gültige OID. Schreiben Sie sie wie urn:oid:2.16.840.1.',
  'validation.format.positiveInt': '„{field}“ muss eine ganze Zahl von 1 bis 2147483647 sein.',
  'validation.format.time': '{field}: „{value}“ ist keine Uhrzeit. Geben Sie z. B. 14:30:00 ein.',
  'validation.format.unsignedInt': '„{field}“ muss eine ganze Zahl von 0 bis 2147483647 sein.',
  'validation.format.uri': '„{field}“ darf keine Leerzeichen enthalten. Entfernen Sie sie.',
  'validation.format.url': '„{field}“ muss eine Adresse ohne Leerzeichen sein. Entfernen Sie die Leerzeichen.',
  'validation.format.uuid':
    '{field}: „{value}“ ist keine gültige UUID. Schreiben Sie urn:uuid: und danach die UUID in Kleinbuchstaben.',
  'validation.format.zone': '„{field}“ hat eine Uhrzeit, aber keine Zeitzone. Ergänzen Sie die Zeitzone.',
  'validation.controlCharacters': '„{field}“ enthält unsichtbare Steuerzeichen. Tippen Sie den Wert neu ein.',
  'validation.outerSpaces': '„{field}“ beginnt oder endet mit einem Leerzeichen. Entfernen Sie es.',
  'validation.onlySpaces': '„{field}“ enthält nur Leerzeichen. Geben Sie einen Wert ein oder leeren Sie das Feld.',
  'validation.fixed': '„{field}“ muss genau {expected} sein.',
  'validation.fixedExtended': '„{field}“ ist vorgegeben und darf keine Zusatzangaben haben. Entfernen Sie sie.',
  'validation.pattern': '„{field}“ muss {expected} enthalten.',
  'validation.tooLong': '„{field}“ ist zu lang. Verwenden Sie höchstens {max} Zeichen.',
  'validation.tooShort': '„{field}“ ist zu kurz. Verwenden Sie mindestens {min} Zeichen.',
  'validation.tooLarge': '„{field}“ ist zu groß. Verwenden Sie eine Datei mit höchstens {max} Byte.',
  'validation.decimalPlaces': '„{field}“ hat zu viele Nachkommastellen. Verwenden Sie höchstens {max}.',
  'validation.regex': '„{field}“ hat nicht das verlangte Format. Der Wert muss diesem Muster entsprechen: {regex}',
  'validation.tooLow': '„{field}“ muss mindestens {limit} betragen.',
  'validation.tooHigh': '„{field}“ darf höchstens {limit} betragen.',
  'validation.tooEarly': '„{field}“ darf nicht vor {limit} liegen.',
  'validation.tooLate': '„{field}“ darf nicht nach {limit} liegen.',
  'validation.tooLongAgo': '„{field}“ darf höchstens {limit} zurückliegen.',
  'validation.tooFarAhead': '„{field}“ darf höchstens {limit} in der Zukunft liegen.',
  'validation.unitKind':
    '„{field}“ hat die falsche Art von Einheit. Verwenden Sie eine, die mit {limit} vergleichbar ist.',
  'validation.sliceClosed':
    'Dieser Eintrag in „{field}“ gehört zu keiner erlaubten Art. Ändern oder entfernen Sie ihn.',
  'validation.sliceOrder': '„{field}“ steht an der falschen Stelle. Verschieben Sie den Eintrag nach oben.',
  'validation.sliceAfterOthers':
    '„{field}“ muss vor den zusätzlichen Einträgen stehen. Verschieben Sie den Eintrag nach oben.',
  'validation.sliceAmbiguous':
    'Dieser Eintrag in „{field}“ passt zu mehreren Arten ({slices}). Ändern Sie ihn so, dass er nur zu einer passt.',
  'validation.slicing.repeatsName':
    'Das Profil hat einen Fehler in „{field}“: Der Pfad „{path}“, der die Einträge unterscheidet, wiederholt den Feldnamen. Er wurde ohne diesen Namen gelesen.',
  'validation.slicing.unusable':
    'Das Profil hat einen Fehler in „{field}“: „{path}“ unterscheidet „{slice}“ nicht von anderen Einträgen. Ein Eintrag zählt zu dieser Art, wenn er alle ihre Regeln einhält.',
  'validation.binding.error': '{field}: „{code}“ ist kein erlaubter Wert. Wählen Sie einen aus der Liste.',
  'validation.binding.warning':
    '{field}: „{code}“ steht nicht in der Liste. Wählen Sie aus der Liste, wenn dort etwas passt.',
  'validation.binding.information': '{field}: „{code}“ gehört nicht zu den empfohlenen Werten.',
  'validation.noCode.error': '„{field}“ braucht einen Wert aus der Liste. Text allein genügt nicht.',
  'validation.noCode.warning': '„{field}“ hat keinen Code. Wählen Sie aus der Liste, wenn dort etwas passt.',
  'validation.noSystem':
    '„{field}“ hat einen Code, aber kein Codesystem, daher können andere ihn nicht deuten. Ergänzen Sie das System.',
  'validation.unknownCode': '{field}: In {system} gibt es keinen Code „{code}“. Prüfen Sie den Code.',
  'validation.unit':
    '{field}: „{code}“ ist keine bekannte Einheit. Wählen Sie eine aus der Liste oder verwenden Sie einen UCUM-Code wie mL.',
  'validation.systemNotAbsolute':
    '{field}: Das System „{system}“ muss eine vollständige Adresse sein, die mit http:, https: oder urn: beginnt.',
  'validation.systemMisspelled': '{field}: Das System „{system}“ gibt es nicht. Schreiben Sie {expected}.',
  'validation.systemIsValueSet':
    '{field}: {system} bezeichnet eine Auswahlliste, kein Codesystem. Wählen Sie den Code neu.',
  'validation.endWithoutValue':
    '{field}: Eine Grenze hat keinen Wert, daher lassen sich die beiden nicht vergleichen. Geben Sie den Wert ein oder entfernen Sie diese Grenze.',
  'validation.uriCharacter':
    '{field}: Eine Adresse darf das Zeichen {character} nicht enthalten. Entfernen Sie es oder schreiben Sie stattdessen {escape}.',
  'validation.display':
    '{field}: Der Code „{code}“ bedeutet „{expected}“, heißt hier aber „{display}“. Prüfen Sie, was gemeint ist, und wählen Sie neu.',
  'validation.systemIsSupplement':
    '{field}: {system} ergänzt nur ein anderes Codesystem und hat keine eigenen Codes. Wählen Sie den Code neu.',
  'validation.identifierNotUri':
    '{field}: Bei diesem System muss der Wert eine vollständige Adresse sein, z. B. urn:oid:2.16.840.1.',
  'validation.attachmentSize':
    '„{field}“ soll {stated} Byte groß sein, hat aber {actual}. Hängen Sie die Datei erneut an.',
  'validation.attachmentHash': '„{field}“ stimmt nicht mit der Prüfsumme überein. Hängen Sie die Datei erneut an.',
  'validation.referenceSpaces':
    '{field}: Ein Verweis darf keine Leerzeichen enthalten. Schreiben Sie ihn wie Patient/123.',
  'validation.referenceType':
    '„{field}“ soll von der Art {stated} sein, verweist aber auf die Art {found}. Wählen Sie neu.',
  'validation.targetType':
    '„{field}“ kann nicht auf einen Datensatz der Art {found} verweisen. Möglich ist: {expected}.',
  'validation.targetProfile':
    '„{field}“ verweist auf einen Datensatz, der {profiles} nicht erfüllt. Korrigieren Sie ihn oder wählen Sie einen anderen.',
  'validation.aggregation.contained': '„{field}“ muss auf einen Datensatz verweisen, der in diesen eingebettet ist.',
  'validation.aggregation.referenced':
    '„{field}“ muss auf einen eigenständigen Datensatz verweisen, nicht auf einen eingebetteten.',
  'validation.aggregation.bundled': '„{field}“ muss auf einen Datensatz im selben Paket verweisen.',
  'validation.notInBundle':
    '„{field}“ verweist auf {reference}, doch dieser Datensatz fehlt im Paket. Fügen Sie ihn hinzu oder wählen Sie einen anderen.',
  'validation.localLink':
    '„{field}“ verlinkt auf {link}, doch das Ziel fehlt im Datensatz. Korrigieren oder entfernen Sie den Link.',
  'validation.referenceSearch':
    '{field}: Die Suche in diesem Verweis ist unvollständig. Schreiben Sie sie wie Patient?identifier=123.',
  'validation.noProfileFits':
    '„{field}“ passt zu keiner der erlaubten Formen ({profiles}). Passen Sie die Angabe an eine davon an.',
  'validation.extensionUrl':
    'Die Erweiterung „{url}“ ist nicht mit einer vollständigen Adresse benannt. Korrigieren oder entfernen Sie sie.',
  'validation.notAnExtension':
    '{url} wird als Erweiterung verwendet, definiert aber keine. Korrigieren oder entfernen Sie die Angabe.',
  'validation.extensionVersion':
    'Die Adresse von „{field}“ darf keine Version enthalten. Entfernen Sie den Teil ab „|“.',
  'validation.extensionPart': '„{field}“ hat keinen Teil namens „{url}“. Entfernen Sie ihn.',
  'validation.extensionContext':
    '„{field}“ ist an dieser Stelle nicht erlaubt. Entfernen Sie die Angabe. Sie gehört zu: {places}.',
  'validation.extensionCondition':
    '„{field}“ ist nur erlaubt, wenn gilt: {condition}. Entfernen Sie die Angabe oder erfüllen Sie die Bedingung.',
  'validation.modifier':
    '„{field}“ ändert die Bedeutung des Datensatzes und muss daher eine modifizierende Erweiterung sein. Entfernen Sie die Angabe und fügen Sie sie neu hinzu.',
  'validation.notModifier':
    '„{field}“ ist eine gewöhnliche Erweiterung, aber als modifizierende gespeichert. Entfernen Sie die Angabe und fügen Sie sie neu hinzu.',
  'validation.notChecked.code.valueSetMissing':
    '{field}: Der Code „{code}“ wurde nicht geprüft, weil seine Auswahlliste ({subject}) nicht verfügbar ist.',
  'validation.notChecked.code.systemMissing':
    '{field}: Der Code „{code}“ wurde nicht geprüft, weil sein Codesystem ({subject}) nicht verfügbar ist.',
  'validation.notChecked.code.filter':
    '{field}: Der Code „{code}“ wurde nicht geprüft, weil dazu ein Terminologieserver nötig ist ({subject}).',
  'validation.notChecked.code.cycle':
    '{field}: Der Code „{code}“ wurde nicht geprüft, weil seine Auswahlliste ({subject}) sich selbst enthält.',
  'validation.notChecked.code.partial':
    '{field}: Der Code „{code}“ wurde nicht geprüft, weil nur ein Teil von {subject} verfügbar ist.',
  'validation.notChecked.type': '„{field}“ wurde nicht geprüft, weil die Definition von {type} nicht verfügbar ist.',
  'validation.notChecked.profile':
    '„{field}“ wurde nicht anhand von {profile} geprüft, weil dieses Profil nicht verfügbar ist.',
  'validation.notChecked.target':
    'Das Ziel von „{field}“ wurde nicht anhand von {profiles} geprüft: Ein Profil ist nicht verfügbar oder die Kette der Verweise ist zu lang.',
  'validation.notChecked.extension':
    'Die Erweiterung {url} wurde nicht geprüft, weil ihre Definition nicht verfügbar ist.',
  'validation.notChecked.modifierExtension':
    'Achtung: Die unbekannte Erweiterung {url} kann die Bedeutung dieses Datensatzes ändern. Sie wurde nicht geprüft, weil ihre Definition nicht verfügbar ist.',
  'validation.notChecked.extensionContext':
    'Ob „{field}“ an dieser Stelle erlaubt ist, wurde nicht geprüft, weil sich die Bedingung hier nicht auswerten lässt.',
  'validation.notChecked.slice':
    'Dieser Eintrag in „{field}“ wurde nicht vollständig geprüft: Seine Art hängt von nicht verfügbaren Listen, Profilen oder Datensätzen ab.',
  'validation.notChecked.limit':
    '„{field}“ wurde nicht anhand des Grenzwerts {limit} geprüft, weil die Werte nicht vergleichbar sind.',
  'validation.notChecked.regex':
    'Das Format von „{field}“ wurde nicht geprüft, weil sich das Muster {regex} nicht sicher ausführen lässt.',
  'validation.notChecked.hash':
    'Die Prüfsumme von „{field}“ wurde nicht geprüft, weil diese Seite keine sichere Verbindung nutzt.',
  'validation.notChecked.invariant.noExpression':
    '{field}: Die Regel {key} wurde nicht geprüft, weil das Profil sie nur in Worten angibt.',
  'validation.notChecked.invariant.syntax':
    '{field}: Die Regel {key} wurde nicht geprüft, weil ihre Formel im Profil nicht lesbar ist.',
  'validation.notChecked.invariant.failed':
    '{field}: Die Regel {key} wurde nicht geprüft, weil sich ihre Formel für diesen Datensatz nicht auswerten lässt.',
  'validation.notChecked.invariant.tooLong':
    '{field}: Die Regel {key} wurde nicht geprüft, weil ihre Formel zu lange braucht.',
  'validation.notChecked.invariant.valueSet':
    '{field}: Die Regel {key} wurde nicht geprüft, weil die Liste {subject} nicht vollständig verfügbar ist.',
  'validation.notChecked.invariant.profile':
    '{field}: Die Regel {key} wurde nicht geprüft, weil das Profil {subject} nicht verfügbar ist.',
  'validation.notChecked.invariant.reference':
    '{field}: Die Regel {key} wurde nicht geprüft, weil sie den Datensatz {subject} benötigt.',
  'validation.notChecked.invariant.regex':
    '{field}: Die Regel {key} wurde nicht geprüft, weil sich das Muster {subject} nicht sicher ausführen lässt.',
  'validation.notChecked.otherVersion':
    '„{field}“ wurde gegen Version {used} von {url} geprüft, weil Version {wanted} nicht vorliegt. Fügen Sie diese Version den Definitionen hinzu.',
  'validation.unreadableFile':
    'Eine Datei der Definitionen war nicht lesbar, daher wurde nichts gegen sie geprüft. Lassen Sie sie korrigieren. {cause}',
  'validation.notChecked.limitExpression':
    '„{field}“ wurde nicht gegen einen seiner Grenzwerte geprüft, weil sich dessen Formel für diesen Datensatz nicht berechnen lässt.',
  'validation.notChecked.invariant.several':
    '{field}: Die Regel {key} wurde nicht geprüft, weil ihre Formel einen Wert erwartet, wo der Datensatz mehrere hat. Prüfen Sie jeden selbst.',
  'validation.notChecked.invariant.units':
    '{field}: Die Regel {key} wurde nicht geprüft, weil sich ihre Mengen nicht vergleichen lassen. Geben Sie jeweils eine genaue Zahl und eine Einheit aus der Liste an.',
};
