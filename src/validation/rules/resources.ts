import { isResource, listOf, objectOf, objectsOf, type Resource } from '../../fhir/json.js';
import type { Shape } from '../../profile/model.js';
import { type Check, type Node, pathOf, type Rule } from '../node.js';
import { at, excerpt, Reach, type Run } from '../run.js';
import { type Scope, scopeOf } from '../scope.js';
import { adoptBest } from './type-profiles.js';

/** Holds a resource to these shapes, and to each known profile that it claims in `meta.profile`. */
export function checkResource(scope: Scope, shapes: readonly Shape[], run: Run): void {
  const { resource: value } = scope;
  const checked = new Set(shapes);
  for (const shape of shapes) run.check({ shape, value, scope });
  listOf(objectOf(value.meta)?.profile).forEach((url, index) => {
    if (typeof url !== 'string' || !url.includes(':')) return;
    const node: Node = { shape: shapes[0]!, value, scope };
    const place = at(node, `meta.profile[${index}]`);
    const profile = run.library.profile(url);
    if (!profile) run.notChecked(node, 'profile', { profile: url }, place);
    else if (profile.type !== value.resourceType) {
      if (!/^(Domain)?Resource$/.test(profile.type))
        run.error(node, 'structure', 'profileType', { profile: url, type: profile.type }, place);
    } else if (!checked.has(profile.root)) {
      checked.add(profile.root);
      run.check({ ...node, shape: profile.root });
    }
  });
}

function checkKnownType(node: Node, resource: Resource, run: Run): void {
  const type = resource.resourceType;
  const path = pathOf(node);
  const scope = { ...scopeOf(resource, node.scope, path), path };
  const base = run.library.profile(type)?.root;
  const { profiles } = node.shape;
  const roots = profiles.flatMap((url) => run.library.profile(url)?.root ?? []).filter((root) => root.type === type);
  if (profiles.length) {
    const attempts = roots.map((shape) => run.trial(() => run.check({ shape, value: resource, scope })));
    if (roots.length || node.shape.missingProfiles.length) adoptBest(node, attempts, run);
    else run.error(node, 'structure', 'noProfileFits', { profiles: profiles.join(', ') });
  }
  if (base) checkResource(scope, [base], run);
  else run.notChecked(node, 'type', { type });
}

/** A resource inside another: contained, or in a Bundle or Parameters. Its content names its type. */
export const checkNestedResource: Check = (node, run) => {
  const { value } = node;
  run.looksAt(Reach.anything);
  if (!isResource(value)) return run.error(node, 'structure', 'noResourceType');
  const type = value.resourceType;
  const { shapes, basePath } = node.shape.element;
  if (!run.library.release.resourceTypes.has(type))
    return run.error(node, 'structure', 'unknownResourceType', { found: excerpt(type) });
  const shape =
    shapes.find((item) => item.type === type) ?? shapes.find((item) => /^(Domain)?Resource$/.test(item.type));
  if (!shape)
    return run.error(node, 'structure', 'resourceType', {
      found: type,
      expected: shapes.map((item) => item.type).join(', '),
    });
  if (basePath === 'DomainResource.contained' && value.id === undefined)
    run.error(node, 'required', 'containedId', undefined, at(node, 'id'));
  checkKnownType({ ...node, shape }, value, run);
};

function reportRepeats(node: Node, texts: readonly string[], id: string, run: Run): void {
  const seen = new Set<string>();
  for (const text of texts) {
    if (seen.has(text)) run.error(node, 'duplicate', id, { id: excerpt(text) });
    seen.add(text);
  }
}

const checkUniqueness: Check = (node, run) => {
  const { resource } = node.scope;
  const containedIds = objectsOf(resource.contained).flatMap(({ id }) => (typeof id === 'string' ? id : []));
  reportRepeats(node, containedIds, 'duplicateId', run);
  // The two views of a StructureDefinition repeat their ids by design.
  if (resource.resourceType !== 'StructureDefinition')
    reportRepeats(node, run.surveyOf(resource).elementIds, 'duplicateId', run);
  const labels = objectsOf(objectOf(resource.meta)?.security).map(({ system, code }) => `${system}|${code}`);
  reportRepeats(node, labels, 'duplicateLabel', run);
};

/** Ids and security labels are unique within a resource. */
export const resourceRule: Rule = ({ kind }) => (kind === 'resource' ? checkUniqueness : undefined);
