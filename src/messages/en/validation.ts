export const validation = {
  'validation.loading': 'The checks are still loading.',
  'validation.notAResource': 'This is not a FHIR record. Load a FHIR resource.',
  'validation.tooDeep': 'The record is nested more than {limit} levels deep, and cannot be checked.',
  'validation.noResourceType': 'The record does not say what kind it is: "resourceType" is missing.',
  'validation.resourceType': 'This record is of the kind {found}. Use one of the kind {expected}.',
  'validation.unknownResourceType': 'This version of FHIR has no records of the kind "{found}". Correct or remove it.',
  'validation.profileType': 'The record claims the profile {profile}, which is for {type}. Remove that profile.',
  'validation.containedId': 'An embedded record has no id, so nothing can refer to it. Give it one, or remove it.',
  'validation.duplicateId': 'The id "{id}" is used more than once in the record. Make each id different.',
  'validation.duplicateLabel': 'The security label {id} is there more than once. Keep one.',
  'validation.fullUrlRelative': 'The address "{url}" of this entry is incomplete. Start it with http:, https: or urn:.',
  'validation.fullUrlMismatch': 'The address "{url}" is not that of the record in this entry. Make the two agree.',

  'validation.unknownProperty': '"{name}" is not a field of {field}. Remove it.',
  'validation.twoVariants': '{field} is given in two ways. Keep one and remove the other.',
  'validation.choiceType': '{field} cannot be given as {found} here. Give it as: {expected}.',
  'validation.null': '{field} is null in the record. Enter a value, or remove it.',
  'validation.emptyText': '{field} is empty in the record. Enter a value, or remove it.',
  'validation.emptyList': '{field} is an empty list in the record. Add an entry, or remove it.',
  'validation.list': '{field} is a list in the record, but takes one value. Enter it again.',
  'validation.notList': '{field} must be a list in the record, even with one entry. Enter it again.',
  'validation.notObject': '{field} is made of several parts, but the record has only {value}. Enter it again.',
  'validation.notPrimitive': '{field} takes a plain value, but the record has {value}. Enter it again.',
  'validation.extrasNotObject': 'The extra details of {field} ("{name}") are malformed. Remove them.',
  'validation.jsonType.string': '{field} must be stored as text, but {value} has no quotes. Enter it again.',
  'validation.jsonType.number': '{field} must be stored as a number, without quotes, not as "{value}". Enter it again.',
  'validation.jsonType.boolean':
    '{field} must be stored as true or false, without quotes, not as "{value}". Choose it again.',

  'validation.required': '{field} is required.',
  'validation.tooFew': '{field} needs at least {min} entries. Add more.',
  'validation.onlyOne': '{field} may be given only once. Remove the others.',
  'validation.tooMany': '{field} may have at most {max} entries. Remove some.',
  'validation.prohibited': '{field} is not allowed here. Remove it.',
  'validation.valueRequired': '{field} needs a value. A note on why it is missing is not enough.',
  'validation.valueAlternatives': '{field} needs a value, or one of these in its place: {extensions}.',

  'validation.format.base64Binary': '{field} holds damaged file data. Attach the file again.',
  'validation.format.canonical': '{field} must be a full address with no spaces, such as https://example.org/name.',
  'validation.format.code': '{field}: remove the spaces around "{value}", and any double spaces or line breaks in it.',
  'validation.format.date': '{field}: "{value}" is not a date. Enter a real date, such as 2024-03-15.',
  'validation.format.dateTime':
    '{field}: "{value}" is not a date and time. Enter a real one, such as 2024-03-15 or 2024-03-15T14:30:00+01:00.',
  'validation.format.decimal':
    '{field}: "{value}" cannot be stored. Enter a plain number with fewer digits, such as 2.5.',
  'validation.format.id': '{field} may have only the letters A to Z, digits, "-" and ".", and at most 64 of them.',
  'validation.format.instant':
    '{field}: "{value}" is not an exact time. Enter the date, time and time zone, such as 2024-03-15T14:30:00+01:00.',
  'validation.format.integer': '{field} must be a whole number between -2147483648 and 2147483647.',
  'validation.format.integer64': '{field} must be a whole number of at most 18 digits.',
  'validation.format.oid': '{field}: "{value}" is not a valid OID. Write it like urn:oid:2.16.840.1.',
  'validation.format.positiveInt': '{field} must be a whole number from 1 to 2147483647.',
  'validation.format.time': '{field}: "{value}" is not a time of day. Enter one such as 14:30:00.',
  'validation.format.unsignedInt': '{field} must be a whole number from 0 to 2147483647.',
  'validation.format.uri': '{field} must not have spaces. Remove them.',
  'validation.format.url': '{field} must be an address with no spaces. Remove them.',
  'validation.format.uuid': '{field}: "{value}" is not a valid UUID. Write urn:uuid: and then the UUID in lower case.',
  'validation.format.zone': '{field} has a time but no time zone. Add the time zone.',
  'validation.controlCharacters': '{field} has invisible control characters. Type it again.',
  'validation.outerSpaces': '{field} starts or ends with a space. Remove it.',
  'validation.onlySpaces': '{field} has only spaces. Enter a value, or clear it.',

  'validation.fixed': '{field} must be exactly {expected}.',
  'validation.fixedExtended': '{field} is fixed and may have no extra details. Remove them.',
  'validation.pattern': '{field} must include {expected}.',
  'validation.tooLong': '{field} is too long. Use at most {max} characters.',
  'validation.tooShort': '{field} is too short. Use at least {min} characters.',
  'validation.tooLarge': '{field} is too large. Use a file of at most {max} bytes.',
  'validation.decimalPlaces': '{field} has too many decimal places. Use at most {max}.',
  'validation.regex': '{field} is not in the required format. It must match {regex}',
  'validation.tooLow': '{field} must be at least {limit}.',
  'validation.tooHigh': '{field} must be at most {limit}.',
  'validation.tooEarly': '{field} must not be before {limit}.',
  'validation.tooLate': '{field} must not be after {limit}.',
  'validation.tooLongAgo': '{field} must not be more than {limit} ago.',
  'validation.tooFarAhead': '{field} must not be more than {limit} from now.',
  'validation.unitKind': '{field} is in the wrong kind of unit. Use one that can be compared with {limit}.',

  'validation.sliceClosed': 'This entry of {field} is none of the kinds that are allowed. Change or remove it.',
  'validation.sliceOrder': '{field} is out of order. Move it up.',
  'validation.sliceAfterOthers': '{field} must come before the additional entries. Move it up.',
  'validation.sliceAmbiguous':
    'This entry of {field} fits several kinds at once ({slices}). Change it to fit only one.',
  'validation.slicing.repeatsName':
    'The profile has a fault in {field}: the path "{path}" that tells its entries apart repeats the name of the field. It was read without that name.',
  'validation.slicing.unusable':
    'The profile has a fault in {field}: "{path}" does not tell "{slice}" from other entries. An entry counts as that kind if it keeps all its rules.',

  'validation.binding.error': '{field}: "{code}" is not one of the allowed choices. Pick one from the list.',
  'validation.binding.warning': '{field}: "{code}" is not in the list. Pick from the list if a choice there fits.',
  'validation.binding.information': '{field}: "{code}" is not one of the recommended choices.',
  'validation.noCode.error': '{field} needs a choice from the list. Text alone is not enough.',
  'validation.noCode.warning': '{field} has no code. Pick from the list if a choice there fits.',
  'validation.noSystem': '{field} has a code but no code system, so others cannot tell what it means. Add the system.',
  'validation.unknownCode': '{field}: there is no code "{code}" in {system}. Check the code.',
  'validation.unit': '{field}: "{code}" is not a known unit. Pick one from the list, or use a UCUM code such as mL.',
  'validation.systemNotAbsolute':
    '{field}: the system "{system}" must be a full address that starts with http:, https: or urn:.',
  'validation.systemMisspelled': '{field}: the system "{system}" does not exist. Write {expected}.',
  'validation.systemIsValueSet': '{field}: {system} names a list of choices, not a code system. Pick the code again.',
  'validation.endWithoutValue':
    '{field}: one end has no value, so the two cannot be compared. Enter its value, or remove that end.',
  'validation.uriCharacter':
    '{field}: an address must not have the character {character}. Remove it, or write {escape} in its place.',
  'validation.display':
    '{field}: the code "{code}" means "{expected}", but is named "{display}" here. Check which is meant, and pick it again.',
  'validation.systemIsSupplement':
    '{field}: {system} only adds to another code system, and has no codes of its own. Pick the code again.',
  'validation.identifierNotUri':
    '{field}: with this system the value must be a full address, such as urn:oid:2.16.840.1.',
  'validation.attachmentSize': '{field} is said to have {stated} bytes, but has {actual}. Attach the file again.',
  'validation.attachmentHash': '{field} does not match its checksum. Attach the file again.',

  'validation.referenceSpaces': '{field}: a reference must not have spaces. Write it like Patient/123.',
  'validation.referenceType':
    '{field} is said to be of the kind {stated}, but points to one of the kind {found}. Choose it again.',
  'validation.targetType': '{field} cannot point to a record of the kind {found}. Choose one of: {expected}.',
  'validation.targetProfile':
    '{field} points to a record that does not meet {profiles}. Correct that record, or choose another.',
  'validation.aggregation.contained': '{field} must point to a record that is embedded in this one.',
  'validation.aggregation.referenced': '{field} must point to a separate record, not an embedded one.',
  'validation.aggregation.bundled': '{field} must point to a record in the same bundle.',
  'validation.notInBundle':
    '{field} points to {reference}, which is not in the bundle. Add that record, or choose another.',
  'validation.localLink': '{field} links to {link}, which is not in the record. Correct or remove the link.',
  'validation.referenceSearch':
    '{field}: the search in this reference is incomplete. Write it like Patient?identifier=123.',
  'validation.noProfileFits': '{field} fits none of its allowed forms ({profiles}). Change it to fit one.',

  'validation.extensionUrl': 'The extension "{url}" is not named by a full address. Correct or remove it.',
  'validation.notAnExtension': '{url} is used as an extension, but does not define one. Correct or remove it.',
  'validation.extensionVersion': 'The address of {field} must not have a version. Remove the part from "|" on.',
  'validation.extensionPart': '{field} has no part named "{url}". Remove it.',
  'validation.extensionContext': '{field} is not allowed in this place. Remove it. It belongs on: {places}.',
  'validation.extensionCondition': '{field} is allowed only if {condition}. Remove it, or meet that condition.',
  'validation.modifier':
    '{field} changes the meaning of the record, so it must be a modifier extension. Remove it and add it again.',
  'validation.notModifier':
    '{field} is an ordinary extension, but is stored as a modifier. Remove it and add it again.',

  'validation.notChecked.code.valueSetMissing':
    '{field}: the code "{code}" was not checked, because its list of choices ({subject}) is not available.',
  'validation.notChecked.code.systemMissing':
    '{field}: the code "{code}" was not checked, because its code system ({subject}) is not available.',
  'validation.notChecked.code.filter':
    '{field}: the code "{code}" was not checked, because that takes a terminology server ({subject}).',
  'validation.notChecked.code.cycle':
    '{field}: the code "{code}" was not checked, because its list of choices ({subject}) includes itself.',
  'validation.notChecked.code.partial':
    '{field}: the code "{code}" was not checked, because only a part of {subject} is available.',
  'validation.notChecked.type': '{field} was not checked, because the definition of {type} is not available.',
  'validation.notChecked.profile': '{field} was not checked against {profile}, because that profile is not available.',
  'validation.notChecked.target':
    'What {field} points to was not checked against {profiles}: a profile is not available, or the chain of references is too long.',
  'validation.notChecked.extension': 'The extension {url} was not checked, because its definition is not available.',
  'validation.notChecked.modifierExtension':
    'Take care: the unknown extension {url} may change what this record means. It was not checked, because its definition is not available.',
  'validation.notChecked.extensionContext':
    'Whether {field} is allowed in this place was not checked, because its condition cannot be worked out here.',
  'validation.notChecked.slice':
    'This entry of {field} was not fully checked: its kind depends on a list, profile or record that is not available.',
  'validation.notChecked.limit':
    '{field} was not checked against the limit of {limit}, because the two cannot be compared.',
  'validation.notChecked.regex':
    'The format of {field} was not checked, because the pattern {regex} cannot be run safely.',
  'validation.notChecked.hash':
    'The checksum of {field} was not checked, because this page is not on a secure connection.',
  'validation.notChecked.invariant.noExpression':
    '{field}: rule {key} was not checked, because the profile gives it only in words.',
  'validation.notChecked.invariant.syntax':
    '{field}: rule {key} was not checked, because its formula in the profile cannot be read.',
  'validation.notChecked.invariant.failed':
    '{field}: rule {key} was not checked, because its formula cannot be worked out for this record.',
  'validation.notChecked.invariant.tooLong': '{field}: rule {key} was not checked, because its formula takes too long.',
  'validation.notChecked.invariant.valueSet':
    '{field}: rule {key} was not checked, because the list {subject} is not fully available.',
  'validation.notChecked.invariant.profile':
    '{field}: rule {key} was not checked, because the profile {subject} is not available.',
  'validation.notChecked.invariant.reference':
    '{field}: rule {key} was not checked, because it needs the record {subject}.',
  'validation.notChecked.invariant.regex':
    '{field}: rule {key} was not checked, because the pattern {subject} cannot be run safely.',
  'validation.notChecked.otherVersion':
    '{field} was checked against version {used} of {url}, because version {wanted} is not available. Add that version to the definitions.',
  'validation.unreadableFile':
    'A file among the definitions could not be read, so nothing was checked against it. Have it corrected. {cause}',
  'validation.notChecked.limitExpression':
    '{field} was not checked against one of its limits, because the formula for that limit cannot be worked out for this record.',
  'validation.notChecked.invariant.several':
    '{field}: rule {key} was not checked, because its formula expects one value where the record has several. Check each yourself.',
  'validation.notChecked.invariant.units':
    '{field}: rule {key} was not checked, because its amounts cannot be compared. Give each an exact number and a unit from the list.',
};
