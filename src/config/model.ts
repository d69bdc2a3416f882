import type { Json } from '../fhir/json.js';

/** Text, or text by language: `{ en: 'Tube', de: 'Röhrchen' }`. */
export type ConfigText = string | Readonly<Record<string, string>>;

/** A Coding, a Reference, a unit or a plain value, as the field's type needs. */
export type ConfigOption = string | number | boolean | object;

/** How one laboratory enters a record. Paths are written as for `<specimen-field>`. */
export interface FormConfig {
  readonly $schema?: string;
  /** Which fields show. What is required, or holds data, always does. Default: `all`. */
  readonly show?: 'all' | 'required' | 'listed';
  readonly sections?: readonly SectionConfig[];
  readonly fields?: Readonly<Record<string, FieldConfig>>;
  readonly rules?: readonly RuleConfig[];
}

export interface SectionConfig {
  readonly title?: ConfigText;
  readonly fields: readonly string[];
}

export interface FieldConfig {
  /** Fills the field, if it is empty, in a record that has no `id`. A date or time takes `now`. */
  readonly default?: Json | ConfigOption;
  readonly hidden?: boolean;
  readonly locked?: boolean;
  readonly required?: boolean;
  readonly label?: ConfigText;
  readonly help?: ConfigText;
  readonly options?: readonly ConfigOption[];
  /** The system of an Identifier or a Coding, which is written for the user. */
  readonly system?: string;
  /** FHIRPath on the resource. */
  readonly showWhen?: string;
  /** Finds further options for what the user has typed. */
  readonly search?: (
    text: string,
    context: { signal: AbortSignal },
  ) => readonly ConfigOption[] | Promise<readonly ConfigOption[]>;
}

export interface RuleConfig {
  readonly key: string;
  /** The field at which the message shows. Default: the top of the form. */
  readonly path?: string;
  /** FHIRPath on the resource. The rule is broken if it gives false. */
  readonly expression: string;
  readonly message: ConfigText;
  /** Default: `error`. */
  readonly severity?: 'error' | 'warning' | 'information';
}

/** A config, its JSON text, or the address of that text. */
export type ConfigSource = FormConfig | string | URL;
