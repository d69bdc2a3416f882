export const sheets = {
  'sheet.name': 'Échantillons',
  'sheet.messages': 'Messages',
  'sheet.row': 'Ligne d’origine',
  'sheet.tooLarge': 'Le fichier contient plus de {limit} Mo. Divisez-le en fichiers plus petits.',
  'sheet.tooManyRows': 'La feuille a plus de {limit} lignes. Divisez-la en fichiers plus petits.',
  'sheet.tooManyCells': 'La feuille a trop de colonnes pour ses lignes. Supprimez les colonnes inutiles.',
  'sheet.empty': 'La feuille est vide.',
  'sheet.notASheet': 'Ce n’est pas un fichier CSV, TSV ou XLSX. Ouvrez-le dans un tableur et enregistrez-le en XLSX.',
  'sheet.encrypted':
    'Ce fichier est chiffré par un mot de passe ou utilise l’ancien format XLS. Enregistrez-le en XLSX, sans mot de passe.',
  'sheet.damaged': 'Le classeur est endommagé ou incomplet. Enregistrez-le ou téléchargez-le de nouveau.',
  'sheet.encoding': 'L’encodage du fichier est inconnu ou mélangé. Enregistrez-le en CSV UTF-8 ou en XLSX.',
  'sheet.quotes':
    'À la ligne {row}, une cellule commence par un guillemet et ne finit pas par un guillemet. Fermez-le ou retirez-le.',
  'sheet.noSuchSheet': 'Le classeur n’a pas de feuille «\u00a0{sheet}\u00a0». Choisissez parmi\u00a0: {sheets}.',
  'sheet.noSuchRow': 'La ligne {row} est vide. Choisissez la ligne qui nomme les colonnes.',
  'sheet.missingColumn':
    'La feuille n’a pas de colonne «\u00a0{header}\u00a0». Ajoutez-la ou modifiez la correspondance.',
  'sheet.oneValue':
    '«\u00a0{first}\u00a0» et «\u00a0{second}\u00a0» vont dans le même champ, qui ne contient qu’une valeur. Choisissez un autre champ pour l’une des colonnes.',
  'sheet.overlong':
    'Cette ligne a plus de cellules que l’en-tête, ses valeurs sont peut-être décalées. Mettez entre guillemets le texte qui contient le séparateur.',
  'sheet.total':
    'La dernière ligne commence par «\u00a0{text}\u00a0»\u00a0: elle est prise pour une somme et n’est pas importée.',
  'sheet.concealed':
    '«\u00a0{text}\u00a0» n’est pas importé, car les autres valeurs de cette ligne masquent son champ. Vérifiez-les.',
  'sheet.locked': 'Ce champ est verrouillé et ne peut pas devenir «\u00a0{text}\u00a0». Videz la cellule.',
  'sheet.unreadable': '«\u00a0{text}\u00a0» est illisible ici. Saisissez cette valeur dans le formulaire complet.',
  'sheet.formulaError':
    '«\u00a0{text}\u00a0» est ce qu’un tableur affiche à la place d’une valeur. Saisissez la valeur elle-même.',
  'sheet.rounded':
    'Un tableur a arrondi cet identifiant à {text} et ses derniers chiffres sont perdus. Mettez la colonne au format texte et saisissez-le de nouveau.',
  'sheet.noTube': 'Aucun tube n’a été lu en {place} («\u00a0{text}\u00a0»). S’il y en a un, scannez-le de nouveau.',
  'sheet.noTubeInRow':
    'Aucun tube n’a été lu dans cette ligne («\u00a0{text}\u00a0»). Si elle doit en avoir un, scannez-le de nouveau.',
  'sheet.notATube': '«\u00a0{text}\u00a0» signifie qu’aucun tube n’a été lu. Scannez de nouveau ou videz la cellule.',
  'sheet.dayOrMonth': 'Dans {text}, le jour ou le mois peut venir en premier. Choisissez l’ordre pour cette colonne.',
  'sheet.mixedDates':
    'Cette colonne met tantôt le jour, tantôt le mois en premier. Choisissez un ordre et vérifiez {text}.',
  'sheet.dayCount':
    '{text} ressemble au décompte de jours d’un tableur. Mettez la colonne au format date et enregistrez de nouveau.',
  'sheet.shortYears':
    'Les années ont ici deux chiffres, comme dans {text}. Le dernier nombre est pris pour l’année\u00a0: vérifiez les dates.',
  'sheet.decimalOrThousands':
    'Le signe dans {text} peut séparer les décimales ou les milliers. Choisissez le séparateur décimal de cette colonne.',
  'sheet.amount': '«\u00a0{text}\u00a0» n’est pas une quantité. Saisissez un nombre et son unité, par exemple 2,5 mL.',
  'sheet.noUnit': 'Des quantités de cette colonne n’ont pas d’unité. Choisissez-en une pour la colonne.',
  'sheet.unknownUnit': '«\u00a0{text}\u00a0» n’est pas une unité connue et reste en texte. Choisissez l’unité voulue.',
  'sheet.yesOrNo': 'Saisissez oui ou non.',
  'sheet.noSuchCode':
    '«\u00a0{text}\u00a0» ne désigne pas un code précis de cette liste. Choisissez celui qui convient.',
  'sheet.needsCode': '«\u00a0{text}\u00a0» demande un code. Saisissez son système, une barre verticale et le code.',
  'sheet.keptAsText':
    '«\u00a0{text}\u00a0» ne désigne pas un code précis et reste en texte dans chaque ligne. Choisissez un code si l’un convient.',
  'sheet.needsLink': 'Saisissez un lien vers l’enregistrement, par exemple {example}.',
  'sheet.repeated': '«\u00a0{text}\u00a0» figure aussi à la ligne {row}. Vérifiez à quelle ligne il appartient.',
  'sheet.unknownParent':
    'Aucune ligne n’est «\u00a0{text}\u00a0»\u00a0: le parent reste un identifiant, sans lien. Vérifiez son orthographe.',
  'sheet.unclearParent': 'Plusieurs lignes sont «\u00a0{text}\u00a0». Donnez au parent son propre identifiant.',
  'sheet.cycle': 'Les parents de cet échantillon ramènent à lui-même. Corrigez l’un d’eux.',
};
