/** What reading, importing and writing spreadsheets says. */
export const sheets = {
  'sheet.name': 'Specimens',
  'sheet.messages': 'Messages',
  'sheet.row': 'Original row',
  'sheet.tooLarge': 'The file holds more than {limit} MB. Split it into smaller files.',
  'sheet.tooManyRows': 'The sheet has more than {limit} rows. Split it into smaller files.',
  'sheet.tooManyCells': 'The sheet has too many columns for its rows. Delete the columns that are not needed.',
  'sheet.empty': 'The sheet is empty.',
  'sheet.notASheet': 'This is not a CSV, TSV or XLSX file. Open it in a spreadsheet, and save it as XLSX.',
  'sheet.encrypted':
    'This file is encrypted with a password, or is in the old XLS format. Save it as XLSX, with no password.',
  'sheet.damaged': 'The workbook is damaged or incomplete. Save or download it again.',
  'sheet.encoding': 'The file’s text encoding is unknown or mixed. Save it as CSV UTF-8, or as XLSX.',
  'sheet.quotes': 'In row {row}, a cell opens a quotation mark and does not end with one. Close or remove it.',
  'sheet.noSuchSheet': 'The workbook has no sheet “{sheet}”. Choose one of: {sheets}.',
  'sheet.noSuchRow': 'Row {row} is empty. Choose the row that names the columns.',
  'sheet.missingColumn': 'The sheet has no column “{header}”. Add it, or change the mapping.',
  'sheet.oneValue':
    '“{first}” and “{second}” go to the same field, which holds one value. Choose another field for one of them.',
  'sheet.overlong':
    'This row has more cells than the header, so its values may have shifted. Put text that holds the delimiter in quotation marks.',
  'sheet.total': 'The last row begins with “{text}”, so it is taken as a sum and is not imported.',
  'sheet.concealed': '“{text}” is not imported, since the other values of this row hide its field. Check them.',
  'sheet.locked': 'This field is locked, and cannot be changed to “{text}”. Clear the cell.',
  'sheet.unreadable': '“{text}” cannot be read here. Enter this value in the full form.',
  'sheet.formulaError': '“{text}” is what a spreadsheet shows in place of a value. Enter the value itself.',
  'sheet.rounded':
    'A spreadsheet has rounded this identifier to {text}, and its last digits are lost. Format the column as text, and enter it again.',
  'sheet.noTube': 'No tube was read at {place} (“{text}”). If one stands there, scan it again.',
  'sheet.noTubeInRow': 'No tube was read in this row (“{text}”). If it should have one, scan it again.',
  'sheet.notATube': '“{text}” means that no tube was read. Scan it again, or clear the cell.',
  'sheet.dayOrMonth': 'In {text}, the day or the month may come first. Choose the order for this column.',
  'sheet.mixedDates':
    'This column has dates with the day first and dates with the month first. Choose one order, and check {text}.',
  'sheet.dayCount': '{text} looks like a spreadsheet’s count of days. Format the column as dates, and save it again.',
  'sheet.shortYears':
    'Years have two digits here, as in {text}. The last number is taken as the year: check the dates.',
  'sheet.decimalOrThousands':
    'The mark in {text} may be a decimal mark, or may part thousands. Choose the decimal mark for this column.',
  'sheet.amount': '“{text}” is no amount. Enter one number and its unit, such as 2.5 mL.',
  'sheet.noUnit': 'Amounts in this column have no unit. Choose one for the column.',
  'sheet.unknownUnit': '“{text}” is no known unit, and is kept as text. Choose the unit that it means.',
  'sheet.yesOrNo': 'Enter yes or no.',
  'sheet.noSuchCode': '“{text}” names no single code of this list. Choose the one that it means.',
  'sheet.needsCode': '“{text}” needs a code. Enter its system, a vertical bar and the code.',
  'sheet.keptAsText':
    '“{text}” names no single code, and is kept as text in each row that has it. Choose a code if one fits.',
  'sheet.needsLink': 'Enter a link to the record, such as {example}.',
  'sheet.repeated': '“{text}” is also in row {row}. Check which row it belongs to.',
  'sheet.unknownParent':
    'No row here is “{text}”, so the parent is kept as an identifier, with no link. Check its spelling.',
  'sheet.unclearParent': 'Several rows are “{text}”. Give the parent an identifier of its own.',
  'sheet.cycle': 'This specimen’s parents lead back to itself. Correct one of them.',
};
