import { InputError } from '../fhir/errors.js';
import { frozenCopy } from '../fhir/frozen-copy.js';
import { isResource, type Json, type JsonObject, objectOf, objectsOf, type Resource, stringOf } from '../fhir/json.js';
import { flattenBundles } from '../profile/reading/input.js';
import type { Amount } from './amounts.js';
import { conceptOf, DefinitionPart, hasCrossVersionParts, quantityOf, sizeOf } from './definition-part.js';

export interface Handling {
  readonly condition?: JsonObject;
  readonly low?: Amount;
  readonly high?: Amount;
  readonly maxDuration?: Amount;
  readonly instruction?: string;
}

export interface Additive {
  readonly concept: JsonObject;
  /** Set where it is a Substance elsewhere, which a container can refer to as well. */
  readonly reference?: JsonObject;
}

/** One `typeTested`: a kind of container, and what holds for a specimen in it. Texts are Markdown. */
export interface Tube {
  readonly isPreferred: boolean;
  readonly isDerived: boolean;
  readonly singleUse: boolean;
  readonly specimenType?: JsonObject;
  readonly type?: JsonObject;
  readonly material?: JsonObject;
  readonly cap?: JsonObject;
  readonly description?: string;
  readonly capacity?: Amount;
  readonly minimumVolume?: Amount | string;
  readonly additives: readonly Additive[];
  readonly preparation?: string;
  readonly requirement?: string;
  readonly retentionTime?: Amount;
  readonly rejectionCriteria: readonly JsonObject[];
  readonly handling: readonly Handling[];
  readonly destinations: readonly JsonObject[];
}

/** All that can be understood of a SpecimenDefinition of any release. Its concepts and quantities are well-formed. */
export interface Requirements {
  readonly title?: string;
  readonly description?: string;
  readonly status?: string;
  readonly typeCollected?: JsonObject;
  readonly patientPreparation: readonly JsonObject[];
  readonly timeAspect?: string;
  readonly methods: readonly JsonObject[];
  /** The one to collect into comes first. */
  readonly tubes: readonly Tube[];
  /** The paths of the parts that are malformed, and were left out. */
  readonly unread: readonly string[];
}

/** The one definition among resources and Bundles. Throws an InputError if there is none, or several. */
export function pickDefinition(given: readonly unknown[]): Resource {
  const resources = given.filter(isResource);
  const found = flattenBundles(resources).filter(
    (resource) => resource.resourceType === 'SpecimenDefinition' || hasCrossVersionParts(resource),
  );
  if (found.length === 1) return found[0]!;
  const instead = found.length || (resources.length === 1 ? `a ${resources[0]!.resourceType} with none` : 'none');
  throw new InputError(`One SpecimenDefinition is needed, but there ${found.length ? 'are' : 'is'} ${instead}.`);
}

function additiveOf(value: Json, definition: JsonObject): Additive | undefined {
  const coded = conceptOf(value);
  if (coded) return { concept: coded };
  const [reference, display] = [stringOf(objectOf(value)?.reference), stringOf(objectOf(value)?.display)];
  const target = objectsOf(definition.contained).find(({ id }) => `#${id}` === reference);
  // A Substance has one `code`, which in R5 wraps its concept; a SubstanceDefinition has lists of codes and names.
  const [code] = objectsOf(target?.code);
  const concept =
    conceptOf(code?.concept ?? code?.code ?? code) ??
    conceptOf({ text: display ?? objectsOf(target?.name)[0]?.name ?? reference });
  const isSubstance = reference && /^(\S*\/)?Substance\/\S+$/.test(reference);
  return concept && { concept, reference: isSubstance ? { reference, ...(display && { display }) } : undefined };
}

function handlingOf(part: DefinitionPart): Handling {
  const [range] = part.all('temperatureRange', (value) => {
    const [low, high] = [quantityOf(objectOf(value)?.low), quantityOf(objectOf(value)?.high)];
    return (low ?? high) && { low, high };
  });
  return {
    condition: part.concepts('temperatureQualifier')[0],
    ...range,
    maxDuration: part.size('maxDuration'),
    instruction: part.text('instruction'),
  };
}

function tubeOf(part: DefinitionPart, definition: JsonObject): Tube {
  const [container] = part.parts('container');
  return {
    isPreferred: part.text('preference') === 'preferred',
    isDerived: part.flag('isDerived'),
    singleUse: part.flag('singleUse'),
    specimenType: part.concepts('type')[0],
    type: container?.concepts('type')[0],
    material: container?.concepts('material')[0],
    cap: container?.concepts('cap')[0],
    description: container?.text('description'),
    capacity: container?.size('capacity'),
    minimumVolume: container?.all('minimumVolume', (value) => stringOf(value)?.trim() || sizeOf(value))[0],
    additives: (container?.parts('additive') ?? []).flatMap((additive) =>
      additive.all('additive', (value) => additiveOf(value, definition)),
    ),
    preparation: container?.text('preparation'),
    requirement: part.text('requirement'),
    retentionTime: part.size('retentionTime'),
    rejectionCriteria: part.concepts('rejectionCriterion'),
    handling: part.parts('handling').map(handlingOf),
    destinations: part.concepts('testingDestination'),
  };
}

/** Throws an InputError only for what is no SpecimenDefinition at all. */
export function readRequirements(given: unknown): Requirements {
  const definition = frozenCopy(pickDefinition([given]));
  const unread: string[] = [];
  const root = new DefinitionPart(definition, '', unread);
  const rank = ({ isPreferred, isDerived }: Tube): number => (isPreferred ? 0 : 2) + Number(isDerived);
  return {
    title: root.text('title') ?? root.text('name'),
    description: root.text('description'),
    status: root.text('status'),
    typeCollected: root.concepts('typeCollected')[0],
    patientPreparation: root.concepts('patientPreparation'),
    timeAspect: root.text('timeAspect'),
    methods: root.concepts('collection'),
    tubes: root
      .parts('typeTested')
      .map((part) => tubeOf(part, definition))
      .sort((a, b) => rank(a) - rank(b)),
    unread,
  };
}

/** What is collected. A definition that does not say collects what it tests, unless that is derived. */
export function collectedType({ typeCollected }: Requirements, tube: Tube | undefined): JsonObject | undefined {
  return typeCollected ?? (tube?.isDerived ? undefined : tube?.specimenType);
}
