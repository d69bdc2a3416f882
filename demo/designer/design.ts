import {
  type FieldConfig,
  type FieldDescription,
  findField,
  type FormConfig,
  FormState,
  listFields,
  loadProfile,
  type Profile,
  type SectionConfig,
} from 'fhir-specimen-form/core';
import { messageOf } from '../files.js';
import type { Choice, ProfileSource } from '../profile-picker.js';
import { moved, withChanged } from './edits.js';

/** The profile that a design is for. */
export interface Basis {
  readonly choice: Choice;
  readonly source: ProfileSource;
  readonly profile: Profile;
  /** The profile's fields, then the others that the opened config names. */
  readonly fields: readonly FieldDescription[];
  /** By each path as the opened config writes it. */
  readonly written: ReadonlyMap<string, FieldDescription>;
}

/** Why the config does not fit the profile, and the field that is at fault. */
export interface Mistake {
  readonly text: string;
  readonly path?: string;
}

const ESSENTIALS = ['subject', 'type', 'collection.collected[x]'];

/** What the profile asks for, in a section for each of its groups. */
function firstConfig(profile: Profile, fields: readonly FieldDescription[]): FormConfig {
  const wanted = fields.filter(
    ({ required, mustSupport, path }) => required || mustSupport || ESSENTIALS.includes(path),
  );
  const titleOf = ({ groups }: FieldDescription): string => groups[0] ?? profile.type;
  const sections = [...new Set([profile.type, ...wanted.map(titleOf)])].map((title) => ({
    title,
    fields: wanted.filter((field) => titleOf(field) === title).map(({ path }) => path),
  }));
  return { show: 'listed', sections: sections.filter((section) => section.fields.length) };
}

function unknownField(path: string): FieldDescription {
  return { path, label: path, groups: ['Not in this profile'], types: [], required: false, mustSupport: false };
}

/** A config under edit. Each edit gives a new design, and leaves all else in the config as it was written. */
export class Design {
  readonly basis: Basis;
  readonly config: FormConfig;

  private constructor(basis: Basis, config: FormConfig) {
    this.basis = basis;
    this.config = config;
  }

  static async open(choice: Choice, source: ProfileSource, given?: FormConfig): Promise<Design> {
    const profile = await loadProfile(source.profile, source);
    const fields = await listFields(profile);
    const config = given ?? firstConfig(profile, fields);
    const written = new Map<string, FieldDescription>();
    for (const path of [
      ...(config.sections ?? []).flatMap(({ fields }) => fields),
      ...Object.keys(config.fields ?? {}),
    ]) {
      const field = (await findField(profile, path)) ?? unknownField(path);
      written.set(path, field);
      if (!fields.some((known) => known.path === field.path)) fields.push(field);
    }
    return new Design({ choice, source, profile, fields, written }, config);
  }

  get sections(): readonly SectionConfig[] {
    return this.config.sections ?? [];
  }

  /** The fields that have settings, and are in no section. */
  get unplaced(): FieldDescription[] {
    return this.basis.fields.filter(({ path }) => this.#keyOf(path) && this.placeOf(path).section < 0);
  }

  fieldAt(written: string): FieldDescription {
    return this.basis.written.get(written) ?? this.basis.fields.find(({ path }) => path === written)!;
  }

  #keyOf(path: string): string | undefined {
    return Object.keys(this.config.fields ?? {}).find((key) => this.fieldAt(key).path === path);
  }

  settingsOf(path: string): FieldConfig {
    return this.config.fields?.[this.#keyOf(path) ?? path] ?? {};
  }

  /** Both are -1 for a field that is in no section. */
  placeOf(path: string): { section: number; index: number } {
    const indexes = this.sections.map(({ fields }) => fields.findIndex((each) => this.fieldAt(each).path === path));
    const section = indexes.findIndex((index) => index >= 0);
    return { section, index: indexes[section] ?? -1 };
  }

  isTicked(path: string): boolean {
    return this.placeOf(path).section >= 0 || !!this.#keyOf(path);
  }

  with(changes: FormConfig): Design {
    return new Design(this.basis, withChanged(this.config, changes));
  }

  /** A setting that is given as undefined goes. */
  withSettings(path: string, changes: FieldConfig): Design {
    const settings = withChanged(this.settingsOf(path), changes);
    // An empty entry is what keeps a field ticked that is in no section.
    const isNeeded = Object.keys(settings).length > 0 || this.placeOf(path).section < 0;
    const fields = withChanged(this.config.fields ?? {}, {
      [this.#keyOf(path) ?? path]: isNeeded ? settings : undefined,
    });
    return this.with({ fields: Object.keys(fields).length ? fields : undefined });
  }

  #unplace(path: string): SectionConfig[] {
    return this.sections.map((section) => ({
      ...section,
      fields: section.fields.filter((each) => this.fieldAt(each).path !== path),
    }));
  }

  /** Puts a field into a section: by default at the end of the last one. */
  place(path: string, section = Math.max(0, this.sections.length - 1), index = Infinity): Design {
    const from = this.placeOf(path);
    const written = this.sections[from.section]?.fields[from.index] ?? path;
    const sections = this.#unplace(path);
    const target = sections[section] ?? { fields: [] };
    sections[section] = { ...target, fields: target.fields.toSpliced(index, 0, written) };
    return this.with({ sections });
  }

  /** Moves a field by one place, also into the next section. At either end of the form it stays. */
  step(path: string, by: -1 | 1): Design {
    const { section, index } = this.placeOf(path);
    if (this.sections[section]?.fields[index + by]) return this.place(path, section, index + by);
    return section >= 0 && this.sections[section + by] ? this.place(path, section + by, by < 0 ? Infinity : 0) : this;
  }

  untick(path: string): Design {
    const entries = Object.entries(this.config.fields ?? {}).filter(([key]) => this.fieldAt(key).path !== path);
    return this.with({
      sections: this.config.sections && this.#unplace(path),
      fields: entries.length ? Object.fromEntries(entries) : undefined,
    });
  }

  withTitle(index: number, title: SectionConfig['title']): Design {
    return this.with({ sections: this.sections.with(index, withChanged(this.sections[index]!, { title })) });
  }

  stepSection(index: number, by: -1 | 1): Design {
    return this.sections[index + by] ? this.with({ sections: moved(this.sections, index, index + by) }) : this;
  }

  /** Its fields join the section before it, or else the one after it. The only section stays. */
  removeSection(index: number): Design {
    const first = Math.max(0, index - 1);
    const [upper, lower] = this.sections.slice(first);
    if (!upper || !lower) return this;
    const joined = { ...(index ? upper : lower), fields: [...upper.fields, ...lower.fields] };
    return this.with({ sections: this.sections.toSpliced(first, 2, joined) });
  }

  async findMistake(): Promise<Mistake | undefined> {
    try {
      await FormState.create(this.basis.profile, { config: this.config });
      return undefined;
    } catch (error) {
      const message = messageOf(error);
      const [, key, section, index, problem] =
        / at (?:fields\["(.+?)"\]|sections\[(\d+)\]\.fields\[(\d+)\])\S*: (.*)/s.exec(message) ?? [];
      const written = key ?? this.sections[Number(section)]?.fields[Number(index)];
      const field = written && this.fieldAt(written);
      return field ? { path: field.path, text: `“${field.label}”: ${problem}` } : { text: message };
    }
  }
}
