import type { Draft, Entry } from '../draft/index.js';
import { messageOf } from '../fhir/errors.js';
import { isResource, type JsonObject } from '../fhir/json.js';
import type { DefinitionInput } from '../profile/reading/input.js';
import { containersOf } from '../specimen/containers.js';
import { pickDefinition, readRequirements, type Requirements, type Tube } from '../specimen/definition.js';
import { definitionFaults, definitionFindings } from '../specimen/definition-checks.js';
import { prefill } from '../specimen/editing/prefill.js';
import { type Finding, issuesOf } from '../specimen/findings.js';
import { tubeOf } from '../specimen/tubes.js';
import type { Issue } from '../validation/issue.js';

/** A SpecimenDefinition that a form prefills from and checks against. */
export class AppliedDefinition {
  /** Absent if the definition could not be read at all. */
  readonly requirements?: Requirements;
  readonly faults: readonly Finding[];

  private constructor(faults: readonly Finding[], requirements?: Requirements) {
    this.faults = faults;
    this.requirements = requirements;
  }

  /** Never rejects: for a definition that cannot be had, `faults` says why. */
  static async read(source: DefinitionInput, fetch?: typeof globalThis.fetch): Promise<AppliedDefinition> {
    try {
      // The definition need not be of the form's release, so XML is read in the one that it fits.
      const resources = isResource(source)
        ? [source]
        : await (await import('../profile/reading/definitions.js')).readInput(source, { fetch });
      const requirements = readRequirements(pickDefinition(resources));
      return new AppliedDefinition(definitionFaults(requirements), requirements);
    } catch (error) {
      const args = { cause: messageOf(error) };
      return new AppliedDefinition([
        { key: 'definition', path: '', id: 'definition.unusable', args, notChecked: true },
      ]);
    }
  }

  /** The tube of the first container that is one of the definition's. Undefined if all are of other types. */
  tubeIn(resource: JsonObject, chosen = this.requirements?.tubes[0]): Tube | undefined {
    const { requirements } = this;
    const containers = containersOf(resource);
    if (!requirements || !containers.length) return chosen;
    const known = containers.find((container) => tubeOf(requirements, container));
    return known && tubeOf(requirements, known, chosen);
  }

  /** Adds what the definition says and the draft lacks. Returns the same draft if that is nothing. */
  prefill(draft: Draft): Draft {
    if (!this.requirements || draft.profile.type !== 'Specimen') return draft;
    const fill = (root: Entry): Entry => prefill(root, this.requirements!);
    return fill(draft.cursor.entry) === draft.cursor.entry ? draft : draft.edit(draft.cursor, fill);
  }

  issues(resource: JsonObject, chosen: Tube | undefined, options: Parameters<typeof issuesOf>[1]): Issue[] {
    if (resource.resourceType !== 'Specimen') return [];
    const { requirements, faults } = this;
    return issuesOf(
      requirements ? definitionFindings(resource, requirements, this.tubeIn(resource, chosen)) : faults,
      options,
    );
  }
}
