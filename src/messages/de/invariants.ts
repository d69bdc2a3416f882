export const invariants = {
  'invariant.authored': '{field}: {rule}',
  'invariant.other': '„{field}“ verletzt die Regel {key}. Prüfen Sie die Eingaben.',
  'invariant.age-1': '{field}: Geben Sie ein Alter über null ein und wählen Sie die Einheit aus der Liste.',
  'invariant.att-1': '{field}: Geben Sie den Dateityp ein, z. B. application/pdf.',
  'invariant.av-1': '{field}: Wählen Sie entweder ganztägig oder Beginn und Ende, nicht beides.',
  'invariant.cnt-3': '{field}: Geben Sie eine ganze Zahl mit dem Einheitencode 1 ein.',
  'invariant.cod-1':
    '„{field}“ hat eine Bezeichnung, aber keinen Code. Ergänzen Sie den Code oder geben Sie die Bezeichnung als Text ein.',
  'invariant.cpt-2': '{field}: Wählen Sie die Art des Kontakts, etwa Telefon oder E-Mail.',
  'invariant.dev-1': '{field}: Kennzeichnen Sie nur einen Namen als Anzeigenamen.',
  'invariant.dis-1': '{field}: Wählen Sie eine Längeneinheit aus der Liste.',
  'invariant.dom-1': 'Ein eingebetteter Datensatz darf keine Zusammenfassung haben. Entfernen Sie sie.',
  'invariant.dom-2':
    'Ein eingebetteter Datensatz darf keine weiteren einbetten. Verschieben Sie diese in den Hauptdatensatz.',
  'invariant.dom-3': 'Nichts verweist auf diesen eingebetteten Datensatz. Verweisen Sie darauf oder entfernen Sie ihn.',
  'invariant.dom-4':
    'Ein eingebetteter Datensatz darf weder Version noch Änderungszeitpunkt haben. Entfernen Sie beides.',
  'invariant.dom-5':
    'Ein eingebetteter Datensatz darf keine Sicherheitskennzeichen haben. Setzen Sie diese am Hauptdatensatz.',
  'invariant.dom-r4b':
    'Diese Art von eingebettetem Datensatz ist neu in FHIR R4B. R4-Systeme nehmen sie möglicherweise nicht an.',
  'invariant.dos-1':
    '{field}: Für „bei Bedarf“ ist ein Grund angegeben. Setzen Sie „bei Bedarf“ auf Ja oder entfernen Sie den Grund.',
  'invariant.drq-1': '{field}: Geben Sie entweder einen Pfad oder einen Suchparameter ein, nicht beides.',
  'invariant.drq-2': '{field}: Geben Sie entweder einen Pfad oder einen Suchparameter ein, nicht beides.',
  'invariant.drt-1': '{field}: Geben Sie eine Zahl ein und wählen Sie eine Zeiteinheit aus der Liste.',
  'invariant.ele-1': '„{field}“ ist leer. Füllen Sie das Feld aus oder entfernen Sie es.',
  'invariant.exp-1': '{field}: Geben Sie einen Ausdruck oder einen Verweis darauf ein.',
  'invariant.exp-2':
    '{field}: Der Name muss mit einem Buchstaben beginnen und darf nur Buchstaben, Ziffern und „_“ enthalten.',
  'invariant.ext-1': '„{field}“ braucht entweder einen Wert oder Teilangaben, nicht beides.',
  'invariant.ident-1': '„{field}“ hat keinen Wert. Geben Sie ihn ein oder entfernen Sie den Eintrag.',
  'invariant.RatioRange.inv-1':
    '{field}: Geben Sie einen Nenner und mindestens einen Zähler ein oder leeren Sie alle Felder.',
  'invariant.RatioRange.inv-2': '{field}: Der untere Zähler darf nicht über dem oberen liegen.',
  'invariant.mny-1': '{field}: Geben Sie die Währung als ISO-Code an, z. B. EUR.',
  'invariant.mqty-1': '{field}: Geben Sie die Währung als ISO-Code an, z. B. EUR.',
  'invariant.mtqy-1': '{field}: Geben Sie die Währung als ISO-Code an, z. B. EUR.',
  'invariant.per-1':
    '{field}: Das Ende darf nicht vor dem Beginn liegen. Geben Sie am selben Tag für beide eine Uhrzeit an oder für keinen.',
  'invariant.qty-3': '{field}: Die Einheit hat einen Code, aber kein System. Wählen Sie die Einheit aus der Liste.',
  'invariant.rat-1': '{field}: Geben Sie Zähler und Nenner ein oder leeren Sie beide.',
  'invariant.ratrng-1': '{field}: Geben Sie einen Nenner und mindestens einen Zähler ein oder leeren Sie alle Felder.',
  'invariant.ratrng-2': '{field}: Der untere Zähler darf nicht über dem oberen liegen.',
  'invariant.ref-1': '„{field}“ verweist auf einen eingebetteten Datensatz, der fehlt. Wählen Sie neu.',
  'invariant.ref-2': '{field}: Geben Sie einen Verweis, eine Kennung oder einen Namen ein.',
  'invariant.rng-2':
    '{field}: Der untere Wert darf nicht über dem oberen liegen. Geben Sie beide in derselben Einheit an.',
  'invariant.sdd-1': '{field}: Geben Sie entweder ein Intervall oder Zeitabstände ein, nicht beides.',
  'invariant.sqty-1': '„{field}“ muss eine genaue Menge sein. Entfernen Sie Zeichen wie < oder >.',
  'invariant.tim-1': '{field}: Wählen Sie eine Einheit für die Dauer.',
  'invariant.tim-2': '{field}: Wählen Sie eine Einheit für den Zeitraum.',
  'invariant.tim-4': '{field}: Die Dauer darf nicht negativ sein.',
  'invariant.tim-5': '{field}: Der Zeitraum darf nicht negativ sein.',
  'invariant.tim-6': '{field}: Geben Sie zum längsten Zeitraum auch einen Zeitraum ein.',
  'invariant.tim-7': '{field}: Geben Sie zur Höchstdauer auch eine Dauer ein.',
  'invariant.tim-8': '{field}: Geben Sie zur Höchstanzahl auch eine Anzahl ein.',
  'invariant.tim-9': '{field}: Ein Zeitabstand braucht ein Bezugsereignis, etwa vor oder nach einer Mahlzeit.',
  'invariant.tim-10': '{field}: Geben Sie entweder Uhrzeiten oder Ereignisse an, nicht beides.',
  'invariant.trd-1': '{field}: Geben Sie entweder einen Zeitplan oder Daten an, nicht beides.',
  'invariant.trd-2':
    '{field}: Eine Bedingung braucht Daten, für die sie gilt. Ergänzen Sie die Daten oder entfernen Sie die Bedingung.',
  'invariant.trd-3':
    '{field}: Ein benanntes Ereignis braucht einen Namen, ein periodisches einen Zeitplan und ein Datenereignis seine Daten.',
  'invariant.txt-1':
    'Die Zusammenfassung darf nur einfaches, wohlgeformtes XHTML ohne Skripte und Formulare enthalten. Korrigieren oder entfernen Sie sie.',
  'invariant.txt-2': 'Die Zusammenfassung ist leer. Ergänzen Sie Text oder entfernen Sie sie.',
};
