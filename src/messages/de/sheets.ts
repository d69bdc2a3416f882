export const sheets = {
  'sheet.name': 'Proben',
  'sheet.messages': 'Meldungen',
  'sheet.row': 'Ursprüngliche Zeile',
  'sheet.tooLarge': 'Die Datei enthält mehr als {limit} MB. Teilen Sie sie in kleinere Dateien auf.',
  'sheet.tooManyRows': 'Die Tabelle hat mehr als {limit} Zeilen. Teilen Sie sie in kleinere Dateien auf.',
  'sheet.tooManyCells': 'Die Tabelle hat zu viele Spalten für ihre Zeilen. Löschen Sie nicht benötigte Spalten.',
  'sheet.empty': 'Die Tabelle ist leer.',
  'sheet.notASheet':
    'Das ist keine CSV-, TSV- oder XLSX-Datei. Öffnen Sie sie in einer Tabellenkalkulation und speichern Sie sie als XLSX.',
  'sheet.encrypted':
    'Diese Datei ist mit einem Kennwort verschlüsselt oder hat das alte XLS-Format. Speichern Sie sie ohne Kennwort als XLSX.',
  'sheet.damaged':
    'Die Arbeitsmappe ist beschädigt oder unvollständig. Speichern Sie sie erneut oder laden Sie sie neu herunter.',
  'sheet.encoding':
    'Die Zeichenkodierung der Datei ist unbekannt oder gemischt. Speichern Sie sie als CSV UTF-8 oder als XLSX.',
  'sheet.quotes':
    'In Zeile {row} beginnt eine Zelle mit einem Anführungszeichen und endet nicht damit. Schließen oder entfernen Sie es.',
  'sheet.noSuchSheet': 'Die Arbeitsmappe hat kein Blatt „{sheet}“. Wählen Sie eines von: {sheets}.',
  'sheet.noSuchRow': 'Zeile {row} ist leer. Wählen Sie die Zeile mit den Spaltennamen.',
  'sheet.missingColumn': 'Die Tabelle hat keine Spalte „{header}“. Ergänzen Sie sie oder ändern Sie die Zuordnung.',
  'sheet.oneValue':
    '„{first}“ und „{second}“ gehen in dasselbe Feld, das nur einen Wert aufnimmt. Wählen Sie für eine der Spalten ein anderes Feld.',
  'sheet.overlong':
    'Diese Zeile hat mehr Zellen als die Kopfzeile, ihre Werte können also verrutscht sein. Setzen Sie Text mit Trennzeichen in Anführungszeichen.',
  'sheet.total': 'Die letzte Zeile beginnt mit „{text}“, gilt daher als Summe und wird nicht importiert.',
  'sheet.concealed':
    '„{text}“ wird nicht importiert, da die anderen Werte dieser Zeile das Feld ausblenden. Prüfen Sie diese.',
  'sheet.locked': 'Dieses Feld ist gesperrt und kann nicht in „{text}“ geändert werden. Leeren Sie die Zelle.',
  'sheet.unreadable': '„{text}“ ist hier nicht lesbar. Geben Sie den Wert im vollständigen Formular ein.',
  'sheet.formulaError': '„{text}“ zeigt eine Tabellenkalkulation anstelle eines Werts. Geben Sie den Wert selbst ein.',
  'sheet.rounded':
    'Eine Tabellenkalkulation hat diese Kennung auf {text} gerundet, die letzten Ziffern fehlen. Formatieren Sie die Spalte als Text und geben Sie sie neu ein.',
  'sheet.noTube': 'An Platz {place} wurde kein Röhrchen gelesen („{text}“). Steht dort eines, scannen Sie es erneut.',
  'sheet.noTubeInRow':
    'In dieser Zeile wurde kein Röhrchen gelesen („{text}“). Wenn sie eines haben soll, scannen Sie es erneut.',
  'sheet.notATube': '„{text}“ heißt, dass kein Röhrchen gelesen wurde. Scannen Sie erneut oder leeren Sie die Zelle.',
  'sheet.dayOrMonth': 'In {text} kann der Tag oder der Monat vorn stehen. Wählen Sie die Reihenfolge für diese Spalte.',
  'sheet.mixedDates':
    'In dieser Spalte steht teils der Tag und teils der Monat vorn. Wählen Sie eine Reihenfolge und prüfen Sie {text}.',
  'sheet.dayCount':
    '{text} sieht aus wie die Tageszählung einer Tabellenkalkulation. Formatieren Sie die Spalte als Datum und speichern Sie erneut.',
  'sheet.shortYears':
    'Jahre haben hier zwei Ziffern, wie in {text}. Die letzte Zahl gilt als Jahr: Prüfen Sie die Daten.',
  'sheet.decimalOrThousands':
    'Das Zeichen in {text} kann Dezimalstellen oder Tausender abtrennen. Wählen Sie das Dezimalzeichen für diese Spalte.',
  'sheet.amount': '„{text}“ ist keine Menge. Geben Sie eine Zahl mit Einheit ein, etwa 2,5 mL.',
  'sheet.noUnit': 'Mengen in dieser Spalte haben keine Einheit. Wählen Sie eine für die Spalte.',
  'sheet.unknownUnit':
    '„{text}“ ist keine bekannte Einheit und bleibt als Text erhalten. Wählen Sie die gemeinte Einheit.',
  'sheet.yesOrNo': 'Geben Sie ja oder nein ein.',
  'sheet.noSuchCode': '„{text}“ bezeichnet keinen eindeutigen Code dieser Liste. Wählen Sie den gemeinten.',
  'sheet.needsCode': '„{text}“ braucht einen Code. Geben Sie das System, einen senkrechten Strich und den Code ein.',
  'sheet.keptAsText':
    '„{text}“ bezeichnet keinen eindeutigen Code und bleibt in jeder Zeile als Text erhalten. Wählen Sie einen Code, falls einer passt.',
  'sheet.needsLink': 'Geben Sie einen Verweis auf den Datensatz ein, etwa {example}.',
  'sheet.repeated': '„{text}“ steht auch in Zeile {row}. Prüfen Sie, zu welcher Zeile es gehört.',
  'sheet.unknownParent':
    'Keine Zeile ist „{text}“, daher bleibt die Ausgangsprobe eine Kennung ohne Verweis. Prüfen Sie die Schreibweise.',
  'sheet.unclearParent': 'Mehrere Zeilen sind „{text}“. Geben Sie der Ausgangsprobe eine eigene Kennung.',
  'sheet.cycle': 'Die Ausgangsproben dieser Probe führen im Kreis zu ihr zurück. Korrigieren Sie eine davon.',
};
