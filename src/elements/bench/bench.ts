import type { ViewState } from '../../controls/view-state.js';
import type { Draft, Entry } from '../../draft/index.js';
import { messageOf } from '../../fhir/errors.js';
import { isResource } from '../../fhir/json.js';
import { Lazy } from '../../fhir/lazy.js';
import type { DefinitionInput } from '../../profile/reading/input.js';
import { containersOf } from '../../specimen/containers.js';
import { pickDefinition, readRequirements, type Requirements, type Tube } from '../../specimen/definition.js';
import { definitionFaults, definitionFindings } from '../../specimen/definition-checks.js';
import { describeAs, prefill, switchTube } from '../../specimen/editing/prefill.js';
import type { ContainerRow } from '../../specimen/editing/rows.js';
import { type Finding, issuesOf } from '../../specimen/findings.js';
import type { CheckLevels } from '../../specimen/levels.js';
import { tubeOf } from '../../specimen/tubes.js';
import type { Issue } from '../../validation/issue.js';
import type { Session } from '../session.js';
import type { BenchPart } from './bench-part.js';
import { editRoot } from './edit-root.js';
import { requirementsView } from './requirements-view.js';

const readers = new Lazy(() => import('../../profile/reading/definitions.js'));

/** Drafts that nobody has edited since they were prefilled. Another definition starts from what was there before. */
const untouched = new WeakMap<Draft, { readonly before: Draft; readonly bench: Bench }>();

/** A SpecimenDefinition at work in one form. */
export class Bench {
  /** Absent if the definition could not be read at all. */
  readonly requirements?: Requirements;
  readonly faults: readonly Finding[];
  readonly #session: Session;
  readonly #chosen = new WeakMap<ViewState, Tube>();

  /** `read` is the requirements, or why there are none. */
  constructor(session: Session, read: Requirements | string) {
    this.#session = session;
    if (typeof read === 'string') {
      this.faults = [
        { key: 'definition', path: '', id: 'definition.unusable', args: { cause: read }, notChecked: true },
      ];
    } else {
      this.requirements = read;
      this.faults = definitionFaults(read);
    }
  }

  /** The tube of the first container that is one of the definition's. Undefined if all are of other types. */
  get tube(): Tube | undefined {
    const { requirements } = this;
    const { draft, view } = this.#session;
    const chosen = this.#chosen.get(view) ?? requirements?.tubes[0];
    const containers = containersOf(draft.resource);
    if (!requirements || !containers.length) return chosen;
    const known = containers.find((container) => tubeOf(requirements, container));
    return known && tubeOf(requirements, known, chosen);
  }

  /** Adds what the definition says and the draft lacks. Returns the same draft if that is nothing. Lazy. */
  prefill(draft: Draft): Draft {
    const { before = draft, bench } = untouched.get(draft) ?? {};
    const { requirements } = this;
    if (bench === this) return draft;
    if (!requirements || draft.profile.type !== 'Specimen' || this.#session.settings.readonly) return before;
    const fill = (root: Entry): Entry => prefill(root, requirements);
    if (fill(before.cursor.entry) === before.cursor.entry) return before;
    const filled = before.edit(before.cursor, fill);
    untouched.set(filled, { before, bench: this });
    return filled;
  }

  issues(draft: Draft, levels?: CheckLevels | null): Issue[] {
    if (draft.profile.type !== 'Specimen') return [];
    const { requirements } = this;
    const findings = requirements ? definitionFindings(draft.resource, requirements, this.tube) : this.faults;
    return issuesOf(findings, { lang: this.#session.lang, levels });
  }

  /** Makes it the tube of the containers that were the one in use. */
  async choose(tube: Tube): Promise<void> {
    const session = this.#session;
    const from = this.tube;
    this.#chosen.set(session.view, tube);
    await editRoot(session, (root) => switchTube(root, this.requirements!, from, tube));
    // Tubes that a record cannot tell apart differ only in their checks.
    if (session.status === 'ready') session.checker.check();
  }

  /** Makes a new container the tube that is in use. */
  describe(root: Entry, row: ContainerRow): Entry {
    const { requirements, tube } = this;
    return requirements && tube ? describeAs(root, row, requirements, tube) : root;
  }

  view(element: BenchPart): unknown {
    return requirementsView(element, this.#session, this);
  }
}

/** Never rejects: a definition that cannot be had gives a bench that says why. */
export async function openBench(session: Session, source: DefinitionInput): Promise<Bench> {
  try {
    // The definition need not be of the form's release, so XML is read in the one that it fits.
    const fetch = session.settings.fetch ?? undefined;
    const resources = isResource(source) ? [source] : await (await readers.load()).readInput(source, { fetch });
    return new Bench(session, readRequirements(pickDefinition(resources)));
  } catch (error) {
    return new Bench(session, messageOf(error));
  }
}
