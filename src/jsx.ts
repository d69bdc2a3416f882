import type { LitElement } from 'lit';
import type { FormValue, SpecimensEventMap, TableValue } from './index.js';

type Ours<Name> = Extract<Name, `specimen-${string}`>;

type IsWritable<Owner, Key extends keyof Owner> =
  (<T>() => T extends Pick<Owner, Key> ? 1 : 2) extends <T>() => T extends Readonly<Pick<Owner, Key>> ? 1 : 2
    ? false
    : true;

/** The names of an element's own properties that a host may set. `fetch` is the only function among them. */
type Settable<Element> = {
  [Key in Exclude<keyof Element, keyof LitElement>]: Element[Key] extends (...args: never[]) => unknown
    ? never
    : IsWritable<Element, Key> extends true
      ? Key
      : never;
}[Exclude<keyof Element, keyof LitElement>];

export type SpecimenTag = Ours<keyof HTMLElementTagNameMap>;

/** The properties of one element, and a handler for each event, named as in `onspecimen-submit`. */
export type SpecimenProps<Tag extends SpecimenTag> = {
  [Key in Settable<HTMLElementTagNameMap[Tag]>]?: Key extends 'value' ? FormValue : HTMLElementTagNameMap[Tag][Key];
} & {
  [Name in Ours<keyof HTMLElementEventMap> as `on${Name}`]?: (event: HTMLElementEventMap[Name]) => void;
};

/** What `<specimen-table>` has in place of the form's: a list as its value, and handlers such as `onspecimens-submit`. */
export type SpecimenTableProps = Omit<SpecimenProps<'specimen-table'>, 'value'> & { value?: TableValue } & {
  [Name in keyof SpecimensEventMap as `on${Name}`]?: (event: SpecimensEventMap[Name]) => void;
};
