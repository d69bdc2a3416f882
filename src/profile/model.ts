import type { Json, JsonObject } from '../fhir/json.js';
import type { FhirVersion } from '../fhir/version.js';
import type { Library } from './library.js';

/** A StructureDefinition made ready for use. Immutable; the tree below `root` unfolds as it is read. */
export interface Profile {
  readonly url: string;
  readonly version?: string;
  readonly title: string;
  /** The resource type or datatype that it constrains. */
  readonly type: string;
  readonly fhirVersion: FhirVersion;
  /** False for a release's own definition of a type. */
  readonly isConstraint: boolean;
  readonly root: Shape;
  /** The StructureDefinition, for what the tree does not hold, such as an extension's contexts. */
  readonly definition: JsonObject;
  readonly library: Library;
}

/** One element, or one slice of it, with all that its ancestors' definitions say merged in. */
export interface ElementNode {
  /** Unique among its siblings and their slices: `Specimen.processing:cold.time[x]`. */
  readonly id: string;
  /** Where the element is first defined, without `[x]`: `Identifier.value`, `Specimen.collection.collected`. */
  readonly basePath: string;
  /** The property name, without `[x]`. */
  readonly name: string;
  readonly sliceName?: string;
  readonly choice: boolean;
  /** Whether JSON holds it in an array, whatever `max` a profile sets. */
  readonly repeats: boolean;
  readonly min: number;
  /** Infinity for `*`; 0 if prohibited. */
  readonly max: number;
  readonly mustSupport: boolean;
  readonly isModifier: boolean;
  /** One for each allowed type. A choice's type slices are merged into these, and are not among `slices`. */
  readonly shapes: readonly Shape[];
  /** A choice's types that the base allows and the profile does not, so that such data can be shown and reported. */
  readonly excludedShapes: readonly Shape[];
  readonly slicing?: Slicing;
  /** A slice holds its parent's rules as well as its own, so an item is checked against its slice alone. */
  readonly slices: readonly ElementNode[];
  /** The definitions that profile authors wrote for this element, most specific first. */
  readonly authored: readonly JsonObject[];
}

/** What one value of an element looks like, for one of its types. */
export interface Shape {
  readonly element: ElementNode;
  readonly library: Library;
  /** `dateTime`, `Quantity`, `BackboneElement`, `Specimen`; `Resource` for `contained`. */
  readonly type: string;
  /** The JSON property: `collectedDateTime`. */
  readonly key: string;
  /** `unknown` if the type has no definition. Below a `resource` other than a root, the instance names the type. */
  readonly kind: 'primitive' | 'complex' | 'resource' | 'unknown';
  /** In definition order, prohibited ones included. A primitive has `id` and `extension`, and no `value`. */
  readonly children: readonly ElementNode[];
  /** False if no profile constrains it, and the release fixes no value in or below it. */
  readonly isConstrained: boolean;
  readonly fixed?: Json;
  /** All must match. */
  readonly patterns: readonly Json[];
  readonly binding?: Binding;
  readonly additionalBindings: readonly AdditionalBinding[];
  /** The element's, its type's and its type profile's, one for each key. */
  readonly invariants: readonly Invariant[];
  /** Canonical URLs of the allowed reference targets; empty for any. */
  readonly targets: readonly string[];
  /** The targets that the element has without any profile. */
  readonly baseTargets: readonly string[];
  readonly aggregation: readonly string[];
  /** The type's profile URLs. A single one on a datatype is already merged in; on a resource it is not. */
  readonly profiles: readonly string[];
  /** With several profiles on a datatype: this shape merged with each one that is known. A value must fit one. */
  readonly alternatives: readonly Shape[];
  /** Profile URLs that are named here but have no definition. */
  readonly missingProfiles: readonly string[];
  /** For an Extension whose `url` is fixed. */
  readonly extensionUrl?: string;
  readonly limits: Limits;
}

export interface Limits {
  /** A limit that is given as an expression is the object with that extension, and no `value`. */
  readonly minValue?: Json;
  readonly maxValue?: Json;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly maxDecimalPlaces?: number;
  /** In bytes, of an attachment's data or a base64Binary. */
  readonly maxSize?: number;
  /** From profiles only; the formats of the primitive types themselves are in `fhir/primitives.ts`. */
  readonly regex?: string;
  readonly mustHaveValue?: boolean;
  readonly valueAlternatives?: readonly string[];
}

export type BindingStrength = 'required' | 'extensible' | 'preferred' | 'example';

export interface Binding {
  readonly strength: BindingStrength;
  readonly valueSet: string;
}

/** From `binding.additional`, its extension form, or `elementdefinition-maxValueSet` (purpose `maximum`). */
export interface AdditionalBinding {
  readonly purpose: string;
  readonly valueSet: string;
  /** UsageContext values. */
  readonly usage: readonly JsonObject[];
  readonly any: boolean;
  /** Set for `elementdefinition-maxValueSet`, which applies only to a code outside the main value set. */
  readonly isFallback?: boolean;
}

export interface Invariant {
  readonly key: string;
  readonly severity: 'error' | 'warning';
  readonly expression?: string;
  /** The author's wording. The tables hold none: core invariants are worded in `messages/`. */
  readonly human?: string;
  readonly bestPractice: boolean;
  /** Whether the release itself defines it. */
  readonly core: boolean;
}

export interface Slicing {
  readonly discriminators: readonly Discriminator[];
  readonly rules: 'open' | 'closed' | 'openAtEnd';
  readonly ordered: boolean;
}

export interface Discriminator {
  readonly type: 'value' | 'pattern' | 'exists' | 'type' | 'profile' | 'position';
  readonly path: string;
}
