import { fixedValueOf } from '../draft/index.js';
import { type Json, objectOf, objectsOf, stringOf } from '../fhir/json.js';
import { oncePer } from '../fhir/lazy.js';
import { settingsOf } from '../profile/field-settings.js';
import type { Binding, ElementNode, Shape } from '../profile/model.js';
import { type Concept, terminologyOf } from '../terminology/terminology.js';

/** What a coded field can offer with no server. */
export interface CodeSource {
  readonly concepts: readonly Concept[];
  /** The slice of `coding` that a concept is for. */
  readonly slices: ReadonlyMap<Concept, ElementNode>;
  /** The first value set that cannot be listed in full. */
  readonly unlisted?: string;
  /** Systems whose codes may fit although they are not listed. */
  readonly openSystems: readonly string[];
  readonly isRequired: boolean;
}

const SUGGESTING = /^(required|extensible|preferred|current|candidate|ui|starter)$/;

export function childOf(shape: Shape | undefined, name: string): ElementNode | undefined {
  return shape?.children.find((child) => child.name === name);
}

function bindingsOf(shape: Shape | undefined): Binding[] {
  if (!shape) return [];
  const additional = shape.additionalBindings
    .filter(({ purpose, usage }) => SUGGESTING.test(purpose) && !usage.length)
    .map(({ purpose, valueSet }): Binding => ({ valueSet, strength: purpose === 'required' ? purpose : 'preferred' }));
  const all = [...(shape.binding ? [shape.binding] : []), ...additional];
  const required = all.filter(({ strength }) => strength === 'required');
  return required.length ? required : all;
}

function fixedOf(shape: Shape): Json | undefined {
  return fixedValueOf({ key: '', element: shape.element, shape });
}

/** A coding's own bindings, or else those of its code. */
function codingBindings(shape: Shape | undefined): Binding[] {
  const own = bindingsOf(shape);
  return own.length ? own : bindingsOf(childOf(shape, 'code')?.shapes[0]);
}

function collect(shape: Shape, inherited: readonly Binding[]): CodeSource {
  const terminology = terminologyOf(shape.library);
  const coding = shape.type === 'CodeableConcept' ? childOf(shape, 'coding') : undefined;
  const own = [...codingBindings(shape), ...codingBindings(coding?.shapes[0])];
  const bindings = own.length ? own : inherited;
  const slices = new Map<Concept, ElementNode>();
  const lists: (readonly Concept[])[] = [];
  const openSystems = new Set<string>();
  let unlisted: string | undefined;

  const offer = (from: readonly Binding[], codingShape: Shape | undefined): readonly Concept[] => {
    const { system, code, display } = objectOf(codingShape && fixedOf(codingShape)) ?? {};
    if (typeof system === 'string' && typeof code === 'string')
      return [{ ...terminology.lookup(system, code), system, code, ...(display ? { display: String(display) } : {}) }];
    const only =
      stringOf(system ?? (codingShape && settingsOf(codingShape.element).implied?.system)) ??
      stringOf(objectsOf(objectOf(fixedOf(shape))?.coding)[0]?.system);
    const expansions = from.map(({ valueSet }) => ({ valueSet, ...terminology.expand(valueSet) }));
    const open = expansions.filter(({ complete }) => !complete);
    unlisted ??= open[0]?.valueSet;
    const all = expansions.length === 1 ? expansions[0]!.concepts : expansions.flatMap(({ concepts }) => concepts);
    const fitting = only ? all.filter((concept) => concept.system === only) : all;
    for (const uri of only ? (open.length || !fitting.length ? [only] : []) : open.flatMap((item) => item.openSystems))
      openSystems.add(uri);
    return fitting;
  };

  for (const slice of coding?.slices.filter(({ max }) => max) ?? []) {
    const concepts = offer(codingBindings(slice.shapes[0]), slice.shapes[0]);
    for (const concept of concepts) slices.set(concept, slice);
    lists.push(concepts);
  }
  if (coding?.slicing?.rules !== 'closed' || !lists.length)
    lists.push(offer(bindings, coding?.shapes[0] ?? (shape.kind === 'primitive' ? undefined : shape)));
  const seen = new Set<string>();
  const isNew = ({ system, code }: Concept): boolean =>
    !seen.has(`${system}|${code}`) && !!seen.add(`${system}|${code}`);
  return {
    concepts: lists.length === 1 && bindings.length === 1 ? lists[0]! : lists.flat().filter(isNew),
    slices,
    unlisted,
    openSystems: [...openSystems],
    isRequired: bindings.some(({ strength }) => strength === 'required'),
  };
}

const sources = oncePer((shape: Shape) => oncePer((holder: Shape) => collect(shape, bindingsOf(holder))));

/** `holder` is the value around it whose binding it answers to, such as a CodeableReference. */
export function codeSourceFor(shape: Shape, holder = shape): CodeSource {
  return sources(shape)(holder);
}
