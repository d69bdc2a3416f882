import { CORE_PREFIX } from '../../fhir/canonical.js';
import { extensionsOf, isResource, type Json, listOf, objectOf, objectsOf, type Resource } from '../../fhir/json.js';
import { oncePer } from '../../fhir/lazy.js';
import type { Profile } from '../../profile/model.js';
import { type Check, isAnyResource, type Node, pathOf, type Rule } from '../node.js';
import { at, excerpt, type Finding, Reads, type Run } from '../run.js';
import { type Scope, scopeOf } from '../scope.js';
import { propertiesRule } from './properties.js';
import { reportBestFit } from './type-profiles.js';
import { checkProfileVersion } from './versions.js';

const IMPOSED_PROFILE = `${CORE_PREFIX}structuredefinition-imposeProfile`;

/** Holds a resource to a profile, to those that it claims in `meta.profile`, and to those that any of these impose. */
export function checkResource(scope: Scope, profile: Profile, run: Run): void {
  const node: Node = { shape: profile.root, value: scope.resource, scope };
  const profiles = new Set([profile]);
  const include = (url: Json | undefined, place?: Partial<Finding>): void => {
    if (typeof url !== 'string') return;
    // Since R4 a relative one is a malformed canonical, which has its own error.
    if (!url.includes(':') && run.library.fhirVersion !== 'STU3') return;
    const named = url.includes(':') ? run.library.profile(url) : undefined;
    checkProfileVersion(node, url, run);
    if (!named) run.notChecked(node, 'profile', { profile: url }, { ...place, ...run.whyUnusable([url]) });
    else if (named.type === profile.type) profiles.add(named);
    else if (!isAnyResource(named.type))
      run.error(node, 'structure', 'profileType', { profile: url, type: named.type }, place);
  };
  listOf(objectOf(scope.resource.meta)?.profile).forEach((url, index) =>
    include(url, at(node, `meta.profile[${index}]`)),
  );
  for (const { root, definition } of profiles) {
    run.check({ ...node, shape: root });
    for (const extension of extensionsOf(definition, IMPOSED_PROFILE)) include(extension.valueCanonical);
  }
}

/** Each profile of the outer resource leads here, so the result is kept for the run and worked out only once. */
function checkAgainstBase(scope: Scope, base: Profile, run: Run): void {
  const byPath = run.memo<string, readonly Finding[]>(scope.resource);
  if (!byPath.has(scope.path)) byPath.set(scope.path, [...new Set(run.dryRun(() => checkResource(scope, base, run)))]);
  run.addFindings(byPath.get(scope.path)!);
}

const inlineRulesOf = oncePer(propertiesRule);

function checkKnownType(node: Node, resource: Resource, run: Run): void {
  const type = resource.resourceType;
  const path = pathOf(node);
  const root: Node = { shape: node.shape, value: resource, scope: { ...scopeOf(resource, node.scope, path), path } };
  const { profiles, missingProfiles } = node.shape;
  const shapes = profiles.flatMap((url) => run.library.profile(url)?.root ?? []).filter((shape) => shape.type === type);
  const attempts = shapes.map((shape) => run.dryRun(() => run.check({ ...root, shape })));
  if (shapes.length || missingProfiles.length) reportBestFit(node, attempts, run);
  else if (profiles.length) run.error(node, 'structure', 'noProfileFits', { profiles: profiles.join(', ') });

  const base = run.library.profile(type);
  if (!base) return run.notChecked(node, 'type', { type });
  checkAgainstBase(root.scope, base, run);
  // A profile that names the type of a nested resource may go on to constrain its elements.
  if (node.shape.type === type) inlineRulesOf(node.shape)?.(root, run);
}

/** A resource inside another: contained, or in a Bundle or Parameters. Its content names its type. */
export const checkNestedResource: Check = (node, run) => {
  const { value } = node;
  run.noteRead(Reads.anything);
  if (!isResource(value)) return run.error(node, 'structure', 'noResourceType');
  const type = value.resourceType;
  const { shapes, basePath } = node.shape.element;
  if (!run.library.release.resourceTypes.has(type))
    return run.error(node, 'structure', 'unknownResourceType', { found: excerpt(type) });
  const shape = shapes.find((item) => item.type === type) ?? shapes.find((item) => isAnyResource(item.type));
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
    reportRepeats(node, run.summaryOf(resource).elementIds, 'duplicateId', run);
  const labels = objectsOf(objectOf(resource.meta)?.security).map(({ system, code }) => `${system}|${code}`);
  reportRepeats(node, labels, 'duplicateLabel', run);
};

/** Ids and security labels are unique within a resource. */
export const resourceRule: Rule = ({ kind }) => (kind === 'resource' ? checkUniqueness : undefined);
