import type { Json, JsonObject } from '../fhir/json.js';
import { oncePer } from '../fhir/lazy.js';
import type { ElementNode } from './model.js';

/** One of a field's options: a value of the field's type, and its name if the value itself has none. */
export interface FieldOption {
  readonly value: Json;
  readonly label?: string;
}

/** What a config says of one element. It travels in the config's layer of rules (see `config/`). */
export interface FieldSettings {
  readonly label?: (lang: string) => string;
  readonly help?: (lang: string) => string;
  readonly hidden?: boolean;
  readonly locked?: boolean;
  /** The config names it, or places it in a section. */
  readonly listed?: boolean;
  readonly placed?: boolean;
  /** The config names something below it. */
  readonly holdsListed?: boolean;
  /** A list that always shows a row, because that holds a listed field. */
  readonly opensRow?: boolean;
  /** The path under which `FormState.concealed` lists it while its `showWhen` is false. */
  readonly conditionalPath?: string;
  /** The JSON key of the type that an empty choice starts with. */
  readonly variant?: string;
  /** A system or a unit that joins a value which the user enters without one. */
  readonly implied?: JsonObject;
  readonly options?: readonly FieldOption[];
  readonly search?: (text: string, signal: AbortSignal) => Promise<readonly FieldOption[]>;
}

/** A symbol, so that no published profile can pass for a config. */
export const SETTINGS = Symbol();

export const settingsOf = oncePer(({ authored }: ElementNode): FieldSettings =>
  Object.assign({}, ...authored.map((definition) => (definition as { [SETTINGS]?: object })[SETTINGS]).reverse()),
);
