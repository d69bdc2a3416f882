import { addEntry, type Edit, entriesOf, setProblem, setText } from '../../draft/index.js';
import { whenLoaded } from '../../fhir/lazy.js';
import { isValidPrimitive } from '../../fhir/primitives.js';
import { humanize } from '../../profile/labels.js';
import { prepareSearch, searchConcepts } from '../../terminology/search.js';
import { systemName } from '../../terminology/systems.js';
import { type Concept, terminologyOf } from '../../terminology/terminology.js';
import type { Field } from '../host.js';
import { serverCalls } from '../servers.js';
import { plainText } from '../../typing/text.js';
import { writeCoding, writeConcept, writeWords } from '../../typing/value-edits.js';
import { childOf, type CodeSource, codeSourceOf, nameOfConcept } from './code-source.js';
import { type Choice, type ChoiceList, joinChoices, type Picker } from './picker.js';
import { searchServer } from './server-search.js';

const LOOKS_LIKE_CODE = /^(?=.*\d)[\w.:/-]{2,}$/;
/** Up to this many concepts are also searched by the names that messages give them. HL7's specimen types are 314. */
const NAMED_LIST = 400;

export function codePicker(field: Field): Picker {
  const { host, cursor } = field;
  const { shape } = cursor.entry;
  const { library } = shape;
  const isPlain = shape.kind === 'primitive';
  const isConcept = shape.type === 'CodeableConcept';

  const editFor =
    (concept: Concept, source: CodeSource): Edit =>
    (entry) =>
      isPlain
        ? setText(entry, concept.code)
        : isConcept
          ? writeConcept(entry, concept, source.slices.get(concept))
          : writeCoding(entry, concept);

  const choiceFor = (concept: Concept, source: CodeSource): Choice => ({
    label: nameOfConcept(concept, host),
    detail: isPlain
      ? humanize(concept.code) === nameOfConcept(concept, host)
        ? undefined
        : concept.code
      : `${concept.code} · ${systemName(concept.system) ?? concept.system}`,
    edit: editFor(concept, source),
  });

  /** The ways to use text that names nothing in the list, the likeliest first. */
  function unlistedChoices(text: string, source: CodeSource): Choice[] {
    const code = plainText(text);
    if (!text) return [];
    if (isPlain) {
      const fits = (!source.isRequired || source.unlisted) && isValidPrimitive(shape.type, code, library.fhirVersion);
      return fits ? [{ label: host.translate('useText', { text: code }), edit: (entry) => setText(entry, code) }] : [];
    }
    const asCodes = (LOOKS_LIKE_CODE.test(code) || (!isConcept && !code.includes(' ')) ? source.openSystems : []).map(
      (system) => ({
        label: host.translate('useCode', { code, system: systemName(system) ?? system }),
        edit: editFor({ system, code }, source),
      }),
    );
    const takesWords =
      isConcept && !source.isRequired && childOf(shape, 'text')!.max > 0 && !childOf(shape, 'coding')!.min;
    const asWords: Choice = {
      label: host.translate('useText', { text }),
      detail: host.translate('withoutCode'),
      edit: (entry) => writeWords(entry, text),
    };
    return takesWords ? [...asCodes, asWords] : asCodes;
  }

  function manualEntryChoices(source: CodeSource): Choice[] {
    if (isPlain || (source.isRequired && !source.unlisted)) return [];
    const coding = childOf(shape, 'coding');
    const edit: Edit = (entry) => (entriesOf(entry, coding!).length ? entry : addEntry(entry, coding!));
    return coding?.max === 0
      ? []
      : [{ label: host.translate('byHand'), edit: coding && edit, action: field.showParts }];
  }

  async function find(text: string): Promise<{ source: CodeSource; found: readonly Concept[] }> {
    const source = await whenLoaded(() => codeSourceOf(cursor));
    const { concepts } = source;
    // A list that is opened with no text is indexed while the user looks at it.
    const indexed = prepareSearch(concepts, host.lang);
    if (text) await indexed;
    const found = searchConcepts(concepts, text, host.lang);
    if (concepts.length > NAMED_LIST) return { source, found };
    const renamed = concepts.map((concept) => ({ ...concept, display: nameOfConcept(concept, host) }));
    const byOurName = searchConcepts(renamed, text, host.lang).map(
      (concept) => concepts[renamed.indexOf(concept as (typeof renamed)[0])]!,
    );
    return { source, found: [...new Set([...byOurName, ...found])] };
  }

  return {
    async search(text, signal, show) {
      const { source, found } = await find(text).catch(() => Promise.reject(new Error(host.translate('loadFailed'))));
      const local: ChoiceList = { count: found.length, at: (index) => choiceFor(found[index]!, source) };
      const rest = [...unlistedChoices(text, source), ...manualEntryChoices(source)];
      const { unlisted: valueSet } = source;
      const client = valueSet && host.servers.terminology();
      show({
        ...joinChoices(local, rest),
        note: valueSet && !client ? host.translate(source.concepts.length ? 'partlyListed' : 'notListed') : undefined,
      });
      if (!client) return;

      const known = new Set(found.map(({ system, code }) => `${system}|${code}`));
      const confirmedChoice = (concept: Concept): Choice => {
        const choice = choiceFor(concept, source);
        const edit: Edit = (entry) => {
          terminologyOf(library).remember(valueSet, isPlain ? { code: concept.code } : concept, true);
          return choice.edit!(entry);
        };
        return { ...choice, edit };
      };
      const request = { valueSet, definition: library.supplied('ValueSet', valueSet), filter: text, lang: host.lang };
      await searchServer({
        ...{ host, signal, show, expectsItems: true },
        sources: [async () => (await serverCalls.load()).expandValueSet(await client, request, signal)],
        choicesFor(items, gaps) {
          // A code from another version of the value set may be picked, but does not count as checked.
          const isOtherVersion = gaps.some(({ cause }) => cause === 'otherVersion');
          const fromServer = items
            .filter(({ system, code }) => !known.has(`${system}|${code}`))
            .map((concept) => (isOtherVersion ? choiceFor(concept, source) : confirmedChoice(concept)));
          return joinChoices(local, fromServer, rest);
        },
      });
    },

    async accept(text) {
      const { source, found } = await find(text);
      const same = (name: string | undefined): boolean =>
        name?.localeCompare(text, 'en', { sensitivity: 'base' }) === 0;
      const matchesByCertainty = [
        found.filter(({ code }) => code === plainText(text)),
        found.filter((concept) => same(nameOfConcept(concept, host)) || same(concept.display)),
        found.filter(({ code }) => same(code)),
      ];
      const [match, rival] = matchesByCertainty.find((matches) => matches.length) ?? [];
      if (match && (!rival || (isPlain && rival.code === match.code))) return editFor(match, source);
      const [unlisted] = match ? [] : unlistedChoices(text, source);
      const isClear = unlisted && !(source.openSystems.length > 1 && !isPlain && LOOKS_LIKE_CODE.test(text));
      return isClear
        ? unlisted.edit!
        : (entry) =>
            setProblem(entry, text, { id: source.concepts.length ? 'typed.pick' : 'typed.needsCode', args: { text } });
    },
  };
}
