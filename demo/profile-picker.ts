import type { FhirVersion, FormConfig, Resource } from 'fhir-specimen-form/core';
import { BIOBANK_INTAKE, BLOOD_DRAW, SURGICAL_PATHOLOGY } from './configs/index.js';
import type { Dropped } from './files.js';
import * as biobank from './profiles/biobank.js';
import * as breastCancer from './profiles/breast-cancer.js';

/** What a form is made from. */
export interface Choice {
  readonly title: string;
  readonly group: string;
  readonly profile?: Resource;
  readonly definitions?: readonly Resource[];
  readonly fhirVersion?: FhirVersion;
  readonly config?: FormConfig;
}

/** A profile with all that it may need, as `<specimen-form>` takes it. */
export interface ProfileSource {
  readonly profile?: Resource;
  readonly definitions: readonly Resource[];
  readonly fhirVersion?: FhirVersion;
}

const [READY, PLAIN, OWN] = ['Ready configs', 'Profiles with no config', 'Your own profiles'];
const RELEASES: readonly FhirVersion[] = ['STU3', 'R4', 'R4B', 'R5'];

/** Fills a `<select>` with the demo's configs and profiles, and with those that the user opens. */
export class ProfilePicker {
  readonly #select: HTMLSelectElement;
  readonly #choices: Choice[] = [
    { group: READY, title: 'Blood draw', config: BLOOD_DRAW, fhirVersion: 'R4' },
    { group: READY, title: 'Surgical pathology', config: SURGICAL_PATHOLOGY, fhirVersion: 'R4' },
    { group: READY, title: 'Biobank intake', config: BIOBANK_INTAKE, fhirVersion: 'R4' },
    { group: PLAIN, title: 'Breast cancer specimen (STU3)', ...breastCancer },
    { group: PLAIN, title: 'Biobank specimen (R4)', ...biobank },
    ...RELEASES.map((fhirVersion) => ({ group: PLAIN, title: `Any specimen (${fhirVersion})`, fhirVersion })),
  ];
  #opened: readonly Resource[] = [];

  constructor(select: HTMLSelectElement, onChange: () => void) {
    this.#select = select;
    select.onchange = onChange;
    this.choice = this.#choices[0]!;
  }

  get choice(): Choice {
    return this.#choices[this.#select.selectedIndex]!;
  }

  set choice(chosen: Choice) {
    const groups = [...new Set(this.#choices.map(({ group }) => group))].map((label) => {
      const members = this.#choices.filter(({ group }) => group === label);
      const optgroup = Object.assign(document.createElement('optgroup'), { label });
      optgroup.append(...members.map(({ title }) => new Option(title)));
      return optgroup;
    });
    this.#select.replaceChildren(...groups);
    this.#select.selectedIndex = this.#choices.indexOf(chosen);
  }

  get source(): ProfileSource {
    const { profile, definitions = [], fhirVersion } = this.choice;
    return { profile, fhirVersion, definitions: [...definitions, ...this.#opened] };
  }

  /** Keeps the definitions, and chooses the first of the profiles. */
  add({ definitions, profiles }: Pick<Dropped, 'definitions' | 'profiles'>, fhirVersion?: FhirVersion): void {
    this.#opened = [...definitions, ...this.#opened];
    const added = profiles.map((profile) => {
      return { group: OWN, title: String(profile.title ?? profile.name ?? profile.url), profile, fhirVersion };
    });
    this.#choices.push(...added);
    if (added[0]) this.choice = added[0];
  }

  chooseBase(fhirVersion: string): void {
    const base = this.#choices.find((each) => each.fhirVersion === fhirVersion && !each.profile && !each.config);
    if (base) this.choice = base;
  }
}
