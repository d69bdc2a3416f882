import { html, nothing } from 'lit';
import { isCompact } from '../../controls/editors/index.js';
import { partsView, partView } from '../../controls/layout/part-view.js';
import { type Part, partsOfElement } from '../../controls/layout/parts.js';
import { bodyOf, captionView, valueView } from '../../controls/layout/value-view.js';
import { childElement } from '../../draft/index.js';
import { Lazy } from '../../fhir/lazy.js';
import { labelOf } from '../../profile/labels.js';
import type { Scope } from '../../controls/host.js';
import { configured } from '../../controls/configured/lazy.js';

const readOnly = new Lazy(() => import('../../controls/read-only.js'));

/** A Specimen's sections after its own, in the order of the work. */
const SECTIONS = ['collection', 'processing', 'container', 'note'];

const SCANNER = html`<specimen-scan exportparts="scan, field, label, input"></specimen-scan>`;
const REQUIREMENTS = html`<specimen-requirements
  exportparts="requirements, tube, fact, reject, section, heading, button"
></specimen-requirements>`;

/** A scanner ends with Enter. After a tube's identifier, the next scan is the next tube. */
function leadToScanner({ target, currentTarget }: FocusEvent): void {
  const input = target as HTMLElement;
  if (!/\]\.identifier\[\d+\]\.value$/.test(input.closest<HTMLElement>('[data-path]')?.dataset.path ?? '')) return;
  input.onkeydown = ({ key, isComposing }) => {
    if (key === 'Enter' && !isComposing)
      (currentTarget as Element).querySelector('specimen-scan')?.shadowRoot?.querySelector('input')?.focus();
  };
}

export function rootParts({ host: { draft } }: Scope, name: string): Part[] {
  const element = childElement(draft.cursor.entry, name);
  return element ? partsOfElement(draft.cursor, element) : [];
}

/** Parts with no heading, as fields or as read-only text. */
export function fieldsView(scope: Scope, parts: readonly Part[]): unknown {
  if (scope.host.readonly) return parts.map((part) => readOnly.get()?.readOnlyPart(scope, part, false));
  return html`<div class="grid">${partsView(scope, parts)}</div>`;
}

/** The parts of one element of the root, under its name. */
export function sectionView(scope: Scope, parts: readonly Part[]): unknown {
  const [first] = parts;
  if (!first || parts.every((part) => configured(scope)?.isHidden(scope, part))) return '';
  if (scope.host.readonly) return parts.map((part) => readOnly.get()?.readOnlyPart(scope, part, true));
  const isContainers = first.element.basePath === 'Specimen.container';
  // A note's own label looks like the heading, which would only say it again.
  const isNotes = first.element.name === 'note' && parts.length === 1;
  const aside = isContainers ? SCANNER : '';
  const id = `${scope.prefix}-${first.element.name}`;
  const section =
    parts.length === 1 && !isCompact(first.members[0]!)
      ? partView(scope, first, { section: true, aside })
      : html`<div class="section ${isNotes ? 'single' : ''}" part="section" role="group" aria-labelledby="${id}-label">
          <div class="caption ${isNotes ? 'unseen' : ''}">
            ${captionView(scope, id, labelOf(first.element, scope.host.lang), false, true)}${aside}
          </div>
          ${fieldsView(scope, parts)}
        </div>`;
  return isContainers ? html`<div @focusin=${leadToScanner}>${section}</div>` : section;
}

/** The whole resource. Any type other than Specimen is one section. */
export function defaultLayout(scope: Scope): unknown {
  const config = configured(scope);
  return [
    scope.host.state.definition ? REQUIREMENTS : '',
    config?.sectionsView(scope, { fieldsView, scanBox: SCANNER }),
    ownSections({ ...scope, hasSections: !!config }),
  ];
}

/** The sections that the resource's structure gives, for all that a config has not placed. */
function ownSections(scope: Scope): unknown {
  const { draft, lang } = scope.host.state;
  const { cursor, profile } = draft;
  const { element } = cursor.entry;
  const isSpecimen = profile.type === 'Specimen';
  const label = isSpecimen ? scope.host.translate('label.Specimen') : labelOf(element, lang);
  const isElsewhere = (part: Part): boolean =>
    isSpecimen && part.parent === cursor && SECTIONS.includes(part.element.name);
  if (scope.host.readonly) {
    const sections = isSpecimen ? SECTIONS.map((name) => sectionView(scope, rootParts(scope, name))) : '';
    return html`${readOnly.get()?.readOnlyRoot(scope, label, isElsewhere)}${sections}`;
  }
  const part: Part = { key: '', parent: cursor, element, members: [element], cursors: [cursor], folds: false };
  const slot = { part, label, position: 0, count: 1, hasRoom: false };
  const body = bodyOf(scope, cursor, slot, { partsView, isElsewhere });
  const sections = SECTIONS.map((name) =>
    sectionView(
      scope,
      body.elsewhere.filter((item) => item.element.name === name),
    ),
  );
  return html`${body.rest === nothing && !body.editor ? '' : valueView(scope, cursor, slot, body, true)}${sections}`;
}
