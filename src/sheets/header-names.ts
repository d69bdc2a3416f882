import { plainText } from '../typing/text.js';
import { foldWords } from '../typing/words.js';

// What laboratories call their columns, in English, German, French and Spanish. The patterns see folded words.

const SPECIMEN = '(?:samples?|specimens?|biospecimen|aliquot|proben?|echantillon|prelevement|muestra)';
const TUBE = '(?:tube|vial|cryovial|container|rohrchen|gefass|behalter|tubo|contenedor|recipiente?)';
const ID = '(?:id|ids|identifier|identifiant|identificador|no|nr|n|num|number|nummer|numero|code|codigo|label|kennung)';
const BARCODE = '(?:bar ?code|code barres?|codigo barras|strichcode)';
const TYPE = '(?:type|typ|art|kind|tipo|nature)';
const PERSON = '(?:patient(?:en)?|subject|participant|donor|proband(?:en)?|spender|paciente|donneur|donante|sujet)';
const WHEN = '(?:date|datum|time|zeit|uhrzeit|zeitpunkt|datetime|date time|on|at|fecha|hora|heure|le|am)';
const TAKING =
  '(?:collection|collected|sampling|sampled|drawn?|taken|entnahme|abnahme|prelevement|preleve|toma|recogida)';
const ARRIVAL = '(?:received?|receipt|reception|arrival|eingangs?|recepcion|recu)';
const AMOUNT = '(?:volume|vol|volumen|quantity|qty|amount|menge|quantite|cantidad|weight|mass|gewicht)';

const eitherWay = (first: string, second: string): string => `${first} ?${second}|${second} ${first}`;

/** The paths that a name may mean, of which the first that the profile has is taken, and how sure that is. */
const NAMES: readonly (readonly [paths: string, weight: number, pattern: string])[] = [
  [
    'parent',
    9,
    `(?:parent|mother|source|mutter) ?(?:${SPECIMEN} ?${ID}?|${TUBE} ${ID}|${ID}|${BARCODE})|parent|derived from|${SPECIMEN} (?:parent|origen|madre)`,
  ],
  [
    'accessionIdentifier',
    9,
    `(?:accession|lab|laboratory|labor|eingangs) ?${ID}|accession|${ID} (?:accession|acceso|laboratoire|laboratorio)`,
  ],
  ['identifier', 9, eitherWay(SPECIMEN, ID)],
  ['identifier', 7, `${SPECIMEN} ?(?:name|alias)|${SPECIMEN}`],
  ['identifier', 5, 'id|identifier|label'],
  ['container.identifier container.device', 9, `${eitherWay(TUBE, `(?:${ID}|${BARCODE})`)}|2 ?d (?:${BARCODE}|code)`],
  ['container.identifier container.device', 8, `(?:${SPECIMEN} ?)?${BARCODE}|${TUBE}code`],
  ['container.type', 8, `${eitherWay(TUBE, TYPE)}|${TYPE} primary ${TUBE}|(?:collection|primary) ${TUBE}`],
  ['container.additive[x]', 8, 'additive|anticoagulant|preservative|zusatz|additif|aditivo'],
  ['type', 9, `${eitherWay(SPECIMEN, TYPE)}|${SPECIMEN} ?material|material ?${TYPE}`],
  ['type', 7, `${TYPE}|material|matrix|materiel`],
  ['subject', 8, `${eitherWay(PERSON, ID)}|${PERSON}|mrn|ppid|pid`],
  ['collection.collector', 8, 'collector|collector name|(?:collected|drawn|sampled|taken) by|phlebotomist|preleveur'],
  ['collection.collected[x]', 9, `${eitherWay(`(?:${SPECIMEN} ?)?${TAKING}`, WHEN)}|${TAKING}`],
  ['collection.collected[x]', 7, eitherWay(SPECIMEN, WHEN)],
  ['collection.collected[x]', 4, 'date|datum|fecha|time|uhrzeit|heure|hora'],
  ['receivedTime', 9, `${eitherWay(`(?:${SPECIMEN} ?)?${ARRIVAL}`, WHEN)}|${ARRIVAL}`],
  [
    'collection.quantity',
    8,
    `(?:${SPECIMEN} ?|initial |total |collected )?${AMOUNT}|${AMOUNT} (?:collected|${SPECIMEN})`,
  ],
  [
    'collection.bodySite',
    8,
    '(?:body|anatomic|anatomical|tissue|biopsy) (?:site|part|location)|entnahme(?:ort|stelle)|lokalisation|localisation',
  ],
  ['collection.method', 8, `${eitherWay(TAKING, '(?:method|methode|metodo|procedure|technique)')}`],
  ['collection.fastingStatus[x]', 8, 'fasting(?: status)?|nuchtern|jeun|ayuno'],
  ['status', 7, `(?:${SPECIMEN} ?)?(?:status|statut|estado)|availability`],
  ['condition', 7, `(?:${SPECIMEN} ?)?(?:condition|zustand)`],
  ['request', 7, `(?:order|request|requisition|auftrags) ?${ID}`],
  [
    'note',
    7,
    `(?:${SPECIMEN} )?(?:notes?|comments?|remarks?|bemerkung(?:en)?|kommentar|commentaires?|remarques?|comentarios?|notas?|observaciones)`,
  ],
];

const PATTERNS = NAMES.map(([paths, weight, pattern]) => ({
  paths: paths.split(' '),
  weight,
  whole: new RegExp(`^(?:${pattern})$`),
  ending: new RegExp(` (?:${pattern})$`),
}));

/** Words before a known name which show that it is about something else: `Rack barcode`, `Parent sample type`. */
const ELSEWHERE =
  /\b(rack|box|plate|freezer|storage|shipment|shipping|batch|kit|parent|related|pool|library|visit|patient|donor|host|study|project|derivative|birth|no|number|purpose|quality|case|report|run|taxon|record|index|well)\b/;
const FILLERS = /\b(of|the|de|du|d|l|la|del|der|des|in|en|a|optional|required)\b/g;
const UNIT_WORD =
  /(?:^| |(?<=volumen|mengen|mass))(?:units?|uom|einheit|unite|unidad(?:es)?)(?: measure(?:ment)?)?(?= |$)/;
const RACK = '(?:rack|box|plate|platte|gestell|boite|portoir|plaque|caja|gradilla|placa)';
const RACK_HEADING = new RegExp(`^(?:${RACK}(?: ?(?:${ID}|${BARCODE}|name))?|${ID} ${RACK})$`);
const POSITION_HEADING = new RegExp(
  `^(?:(?:${RACK}|${TUBE}|${SPECIMEN}|well) ?)?(?:well(?: id)?|position|pos|slot|platz|puits|posicion|pocillo)(?: ${RACK})?$`,
);
const OTHER_HEADINGS = /^(location|row|col|column)$/;

export interface NameMatch {
  readonly paths: readonly string[];
  readonly weight: number;
}

/** A header's words, without what it says in brackets: `DateOfCollection (dd/mm)` gives `date collection`. */
export function headerWords(header: string): string {
  const bare = plainText(header)
    .replace(/\(.*?\)|\[.*?\]|#\d+$/gs, ' ')
    .replace(/#/g, ' no ');
  return foldWords(bare.replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2').replace(/[^\p{L}\p{N}]+/gu, ' '))
    .replace(FILLERS, '')
    .replace(/ +/g, ' ')
    .trim();
}

/** The field that a laboratory means by these words, if they are a usual name or end in one. */
export function matchName(words: string): NameMatch | undefined {
  const whole = PATTERNS.find((name) => name.whole.test(words));
  if (whole) return whole;
  for (const { paths, weight, ending } of PATTERNS) {
    const at = weight >= 8 ? words.search(ending) : -1;
    if (at >= 0) return ELSEWHERE.test(words.slice(0, at)) ? undefined : { paths, weight: weight - 3 };
  }
  return undefined;
}

/** For the header of a column of units, its other words: `volume` for `Volume unit`, and none for `Unit`. */
export function unitColumnOf(words: string): string | undefined {
  return UNIT_WORD.test(words) ? words.replace(UNIT_WORD, '').trim() : undefined;
}

/** Whether it may be a project's own name for its specimens' identifiers. */
export function isOwnId(words: string): boolean {
  return / id$/.test(words) && !ELSEWHERE.test(words);
}

export function namesRack(words: string): boolean {
  return RACK_HEADING.test(words);
}

export function namesPosition(words: string): boolean {
  return POSITION_HEADING.test(words);
}

export function isUsualHeader(text: string): boolean {
  const words = text.length < 100 ? headerWords(text) : '';
  return !!matchName(words) || namesRack(words) || namesPosition(words) || OTHER_HEADINGS.test(words);
}
