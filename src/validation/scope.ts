import { isObject, isResource, type JsonObject, listOf, type Resource, stringOf } from '../fhir/json.js';
import { Reads, type Run } from './run.js';

/** A resource and its surroundings, which give its references their meaning. */
export interface Scope {
  readonly resource: Resource;
  readonly path: string;
  /** The resource that has this one in `contained`. */
  readonly container?: Scope;
  /** The Bundle that has this one, or its container, as an entry. */
  readonly bundle?: Scope;
  readonly fullUrl?: string;
}

/** The resources directly inside one, by identity and by each text that refers to them. */
const membersByScope = new WeakMap<Scope, Map<JsonObject | string, Scope>>();

function membersOf(scope: Scope): Map<JsonObject | string, Scope> {
  const known = membersByScope.get(scope);
  if (known) return known;
  const members = new Map<JsonObject | string, Scope>();
  const add = (member: Scope, names: (string | undefined)[]): void => {
    for (const name of [member.resource, ...names]) if (name && !members.has(name)) members.set(name, member);
  };
  listOf(scope.resource.contained).forEach((resource, index) => {
    if (!isResource(resource)) return;
    add({ ...scope, resource, path: `${scope.path}.contained[${index}]`, container: scope }, [`#${resource.id}`]);
  });
  listOf(scope.resource.resourceType === 'Bundle' ? scope.resource.entry : undefined).forEach((entry, index) => {
    if (!isObject(entry) || !isResource(entry.resource)) return;
    const { resource } = entry;
    const fullUrl = stringOf(entry.fullUrl);
    const path = `${scope.path}.entry[${index}].resource`;
    add({ resource, path, bundle: scope, fullUrl }, [fullUrl, `${resource.resourceType}/${resource.id}`]);
  });
  membersByScope.set(scope, members);
  return members;
}

export function rootOf(scope: Scope): Scope {
  return scope.container ? rootOf(scope.container) : scope;
}

/** The scope of a resource that was met in, or by a reference from, another. */
export function scopeOf(resource: Resource, near: Scope, path = near.path): Scope {
  const root = rootOf(near);
  if (resource === root.resource) return root;
  const holders = [near, root, near.bundle];
  return holders.map((holder) => holder && membersOf(holder).get(resource)).find(Boolean) ?? { resource, path };
}

/** The resource that a reference means, if it is contained or in the same Bundle. Nothing is ever fetched. */
export function resolve(reference: string, from: Scope, run: Run): Scope | undefined {
  if (reference === '#') {
    run.noteRead(Reads.anything);
    return from.container;
  }
  if (reference.startsWith('#')) {
    run.noteRead(Reads.contained);
    return membersOf(rootOf(from)).get(reference);
  }
  const bundle = from.bundle ?? (from.resource.resourceType === 'Bundle' ? from : undefined);
  if (!bundle) return undefined;
  run.noteRead(Reads.anything);
  const address = reference.replace(/\/_history\/[^/]+$/, '');
  const base = address.includes(':') ? '' : /^(https?:.*\/)[A-Z][A-Za-z]+\/[^/]+$/.exec(from.fullUrl ?? '')?.[1];
  return membersOf(bundle).get((base ?? '') + address);
}
