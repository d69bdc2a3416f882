import type { JsonObject } from '../fhir/json.js';
import { type FieldSettings, SETTINGS } from '../profile/field-settings.js';
import type { Profile } from '../profile/model.js';
import { emptyRule, enter, enterSlice, type Rule } from '../profile/rules.js';
import type { Link } from './paths.js';

/** The rules that a config adds to a profile's tree, as a derived profile would. */
export class Layer {
  readonly #root = emptyRule({ structure: {}, core: false, constraint: true });

  #ruleAt(links: readonly Link[]): Rule {
    return links.reduce((parent, { element, member, addedUrl }) => {
      const rule = enter(parent.children, element.name + (element.choice ? '[x]' : ''), parent.origin);
      const sliceName = addedUrl?.replace(/\W/g, '-') ?? member.sliceName;
      if (!sliceName) return rule;
      const slice = enterSlice(rule, sliceName);
      if (addedUrl)
        Object.assign(slice.definition, { path: element.basePath, type: [{ code: 'Extension', profile: [addedUrl] }] });
      return slice;
    }, this.#root);
  }

  set(links: readonly Link[], settings: FieldSettings): void {
    const { authored } = this.#ruleAt(links);
    const holder = (authored[0] ??= {}) as JsonObject & { [SETTINGS]?: FieldSettings };
    holder[SETTINGS] = { ...holder[SETTINGS], ...settings };
  }

  require(links: readonly Link[]): void {
    this.#ruleAt(links).definition.min = 1;
  }

  over(profile: Profile): Profile {
    return { ...profile, root: profile.library.rootOf(profile.definition, this.#root) };
  }
}
