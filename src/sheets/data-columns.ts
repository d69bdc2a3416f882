import { configOf } from '../config/index.js';
import type { Link } from '../config/paths.js';
import { emit, entriesOf, type Entry, hasContent, holderOf, holdsProblem } from '../draft/index.js';
import { stringsOf } from '../fhir/json.js';
import { settingsOf } from '../profile/field-settings.js';
import type { ElementNode, Profile } from '../profile/model.js';
import { type Column, fieldPaths, findColumn, fitsCell, segmentOf } from './columns.js';

// Which columns a table has if nobody names them. All of it is lazy: see `whenLoaded`.

/** What a template offers where the profile singles out little. */
const USUAL = [
  'identifier',
  'type',
  'subject',
  'collection.collected[x]',
  'collection.quantity',
  'container.identifier',
  'parent',
  'note',
];

/** What the profile requires or marks as must-support. */
export function profilePaths({ root }: Profile): string[] {
  const matters = ({ min, mustSupport }: ElementNode): boolean => min > 0 || mustSupport;
  const isFixed = ({ shapes: [shape] }: ElementNode): boolean => shape?.fixed !== undefined;
  const leads = (member: ElementNode): boolean =>
    matters(member) ||
    (member.shapes[0]!.type === 'BackboneElement' &&
      member.shapes[0]!.children.some((child) => matters(child) && child.authored.length > 0));
  return fieldPaths(root, (member) => leads(member) && !isFixed(member));
}

/** The fields at or below those of a config, in its order. */
function pathsAt(fields: readonly (readonly Link[])[], profile: Profile): string[] {
  return fields.flatMap((links) => {
    const segments = links.map(({ member, addedUrl }) =>
      addedUrl ? `${member.name}('${addedUrl}')` : segmentOf(member),
    );
    const path = segments.join('.');
    const [shape] = links.at(-1)!.shapes;
    const below = shape!.type === 'BackboneElement' ? fieldPaths(shape!).map((inner) => `${path}.${inner}`) : [path];
    return below.filter((one) => findColumn(profile, one));
  });
}

/** The fields of the config's sections. Empty if it has none. */
export function sectionPaths(profile: Profile): string[] {
  return pathsAt(configOf(profile)?.sections.flatMap(({ fields }) => fields) ?? [], profile);
}

/** What a sender should fill in: the config's sections or else the usual fields, and all that is asked for. */
export function templatePaths(profile: Profile): string[] {
  const config = configOf(profile);
  const sections = sectionPaths(profile);
  const listed = pathsAt(
    config?.fields.flatMap(({ links, required }) => (required || !sections.length ? [links] : [])) ?? [],
    profile,
  );
  const isShort = sections.length > 0 || (config?.show ?? 'all') !== 'all';
  const others = isShort
    ? profilePaths(profile).filter((path) => findColumn(profile, path)?.isRequired)
    : withUsualPaths(profile);
  const columns = [...sections, ...(isShort ? [...listed, ...others] : [...others, ...listed])].flatMap(
    (path) => findColumn(profile, path) ?? [],
  );
  const isOpen = ({ steps, isLocked }: Column): boolean =>
    !isLocked && !steps.some(({ member }) => settingsOf(member).hidden);
  return [...new Map(columns.filter(isOpen).map(({ id, path }) => [id, path])).values()];
}

function withUsualPaths(profile: Profile): string[] {
  const own = profilePaths(profile);
  const isCovered = (path: string): boolean => own.some((other) => other.replace(/:[^.]+/g, '') === path);
  const usual = USUAL.filter((path) => !isCovered(path) && findColumn(profile, path));
  return own.length >= USUAL.length ? own : [...usual, ...own];
}

/** A path for each value that a record holds, apart from its narrative and its claim to the profile. */
export function dataPaths(parent: Entry, profile: Profile, prefix = ''): string[] {
  const keys = Object.keys(holderOf(parent) ?? {});
  return parent.shape.children.flatMap((element) => {
    const isHeld = parent.changed?.has(element.name) || keys.some((key) => key.startsWith(element.name));
    if (!isHeld || element.basePath === 'DomainResource.text') return [];
    const counts = new Map<string, number>();
    return entriesOf(parent, element).flatMap((entry) => {
      const { shape } = entry;
      const segment =
        shape.extensionUrl && !entry.element.sliceName
          ? `${element.name}('${shape.extensionUrl}')`
          : segmentOf(entry.element);
      const index = counts.get(segment) ?? 0;
      counts.set(segment, index + 1);
      const path = `${prefix}${segment}${index ? `[${index}]` : ''}`;
      const isClaim = element.basePath === 'Meta.profile' && stringsOf(emit(entry).value)[0] === profile.url;
      if (
        isClaim ||
        (!hasContent(entry) && !holdsProblem(entry)) ||
        (element.name === 'url' && parent.shape.extensionUrl)
      )
        return [];
      const isWhole =
        fitsCell(shape) ||
        element.choice ||
        shape.kind !== 'complex' ||
        (shape.type === 'Extension' && !shape.extensionUrl);
      return isWhole ? path : dataPaths(entry, profile, `${path}.`);
    });
  });
}
