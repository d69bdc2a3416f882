import {
  addEntry,
  childElement,
  containedIn,
  type Cursor,
  type Edit,
  emit,
  freshKey,
  referenceTo,
  setJson,
} from '../../draft/index.js';
import { objectOf } from '../../fhir/json.js';
import { whenLoaded } from '../../fhir/lazy.js';
import { targetTypesOf, typeOfTarget } from '../../profile/discriminator.js';
import type { Shape } from '../../profile/model.js';
import type { Page, ReferenceMatch } from '../../server/index.js';
import { describe, recordAt, referenceText, typeName } from '../describe.js';
import { type Field, idOf } from '../host.js';
import { serverCalls } from '../servers.js';
import { plainText } from '../../typing/text.js';
import { retarget } from '../../typing/value-edits.js';
import { type Choice, joinChoices, type Picker } from './picker.js';
import { searchServer } from './server-search.js';

const LITERAL = /^(([A-Z][A-Za-z]+\/[\w.-]+(\/_history\/[\w.-]+)?)|(https?:\/\/|urn:|#)\S+)$/;
const ID = /^[A-Za-z0-9.-]+$/;
/** Things, as against people and records, which have a life of their own on a server. */
const CONTAINABLE = /^(Substance|Device|BodySite|BodyStructure|Location|Medication)$/;

/** The shape that says what may be pointed at: a CodeableReference says it for its reference. */
function targetingShape({ entry, parent }: Cursor): Shape {
  return !entry.shape.targets.length && parent?.entry.shape.type === 'CodeableReference'
    ? parent.entry.shape
    : entry.shape;
}

export function referencePicker(field: Field): Picker {
  const { host, cursor } = field;
  const shape = targetingShape(cursor);
  const { library, targets, aggregation } = shape;
  const allows = (name: string): boolean => !!childElement(cursor.entry, name)?.max;
  const needs = (name: string): boolean => !!childElement(cursor.entry, name)?.min;
  const pointAt =
    (parts: Parameters<typeof retarget>[1]): Edit =>
    (entry) =>
      retarget(entry, parts);

  async function contain(type: string): Promise<void> {
    const target = targets.find((url) => typeOfTarget(shape, url) === type) ?? type;
    const profile = await whenLoaded(() => library.profile(target) ?? library.profile(type));
    const root = host.draft.cursor;
    const element = childElement(root.entry, 'contained');
    if (!profile || !element) return;
    const taken = containedIn(root.entry).map(referenceTo);
    let key = freshKey();
    while (taken.includes(`#${type.toLowerCase()}-${key}`)) key = freshKey();
    const id = `${type.toLowerCase()}-${key}`;
    host.edit(
      root,
      (entry) =>
        addEntry(entry, element, key, (item) => ({
          ...setJson(item, { resourceType: type, id }),
          shape: profile.root,
        })),
      true,
    );
    field.edit(pointAt({ reference: `#${id}` }));
    host.focus(idOf({ ...field.scope, prefix: idOf(field.scope, field.outer.address) }, `.contained~${key}`));
  }

  function containedChoices(types: readonly string[], text: string): Choice[] {
    const root = host.draft.cursor.entry;
    if (
      !childElement(root, 'contained')?.max ||
      (aggregation.length && !aggregation.includes('contained')) ||
      !allows('reference')
    )
      return [];
    const present = containedIn(root)
      .filter((entry) => types.includes(entry.shape.type))
      .map((entry) => ({
        label: describe(host, entry.shape, emit(entry)) || referenceTo(entry),
        detail: host.translate('inThisRecord'),
        edit: pointAt({ reference: referenceTo(entry) }),
      }))
      .filter(({ label }) => label.toLowerCase().includes(text.toLowerCase()));
    const creatable = cursor.address.startsWith('.contained~')
      ? []
      : types.filter((type) => CONTAINABLE.test(type) || aggregation.includes('contained'));
    return [
      ...present,
      ...creatable.map((type) => ({
        label: host.translate('describeHere', { type: typeName(type, host.lang) }),
        action: () => host.track(contain(type)),
      })),
    ];
  }

  /** The field shows `Patient/12` as "Patient 12", so it reads that too. "Patient Zero" is a name, unless it was edited. */
  function addressInWords(text: string, types: readonly string[]): string | undefined {
    const [, kind, id = ''] = /^(.+) ([\w.-]+)$/.exec(text) ?? [];
    const { reference, display } = objectOf(emit(cursor.entry).value) ?? {};
    const shown = display ? undefined : recordAt(String(reference), host.lang);
    if (shown && shown.kind === kind) return shown.base + id;
    const type = /\d/.test(id) && types.find((name) => typeName(name, host.lang).toLowerCase() === kind!.toLowerCase());
    return type ? `${type}/${id}` : undefined;
  }

  /** The ways to use typed text with no server, the likeliest first. */
  function typedChoices(text: string, types: readonly string[]): Choice[] {
    const plain = plainText(text);
    if (!text) return [];
    const literal = (reference: string): Choice => ({
      label: reference,
      detail: host.translate('asReference'),
      edit: pointAt({ reference }),
    });
    const address = LITERAL.test(plain) ? plain : addressInWords(plain, types);
    if (address && allows('reference')) return [literal(address)];
    const asName = allows('display')
      ? [
          {
            label: host.translate('useText', { text }),
            detail: host.translate('asName'),
            edit: pointAt({ display: text }),
          },
        ]
      : [];
    const asIdentifier = allows('identifier')
      ? [
          {
            label: host.translate('useText', { text: plain }),
            detail: host.translate('asIdentifier'),
            edit: pointAt({ identifier: plain }),
          },
        ]
      : [];
    const asIds = ID.test(plain) && allows('reference') ? types.map((type) => literal(`${type}/${plain}`)) : [];
    return needs('identifier') ? [...asIdentifier, ...asName, ...asIds] : [...asName, ...asIdentifier, ...asIds];
  }

  const ofMatch = ({ reference, type, display, detail, subject }: ReferenceMatch): Choice => ({
    label: display,
    detail: [
      referenceText(subject) && host.translate('forSubject', { subject: referenceText(subject, host.lang) }),
      typeName(type, host.lang),
      detail,
    ]
      .filter(Boolean)
      .join(' · '),
    edit: pointAt({ reference, display: display === reference ? undefined : display }),
  });

  return {
    async search(text, signal, show) {
      const types = await whenLoaded(() => targetTypesOf(shape));
      const local = [...typedChoices(text, types), ...containedChoices(types, text)];
      const client = host.servers.fhir();
      const note = text
        ? undefined
        : host.translate(client ? 'searchReference' : 'typeReference', { example: `${types[0] ?? 'Patient'}/123` });
      show({ ...joinChoices(local), note });
      if (!client) return;

      const { encounter } = host.servers;
      const isSubjectField = /^\w+\.subject\b/.test(cursor.path);
      const request = { types, text, subject: isSubjectField ? undefined : objectOf(host.draft.resource.subject) };
      const fromEncounter = async (): Promise<Page<ReferenceMatch>> =>
        (await serverCalls.load()).encounterReferences(await client, encounter!, request, signal);
      const byText = async (): Promise<Page<ReferenceMatch>> =>
        (await serverCalls.load()).searchReferences(await client, request, signal);
      const sources = [...(encounter ? [fromEncounter] : []), ...(text ? [byText] : [])];
      if (!sources.length) return;
      await searchServer({
        ...{ host, signal, show, sources, expectsItems: !!text },
        choicesFor(matches) {
          const distinct = new Map(matches.map((match) => [match.reference, match]));
          return { ...joinChoices([...distinct.values()].map(ofMatch), local), note };
        },
      });
    },

    async accept(text) {
      return (
        typedChoices(text, await whenLoaded(() => targetTypesOf(shape)))[0]?.edit ??
        pointAt({ reference: plainText(text) })
      );
    },
  };
}
