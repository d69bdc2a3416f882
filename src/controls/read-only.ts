import { html, nothing } from 'lit';
import { absentReasonOf, type Cursor, emit, hasContent, holderOf, isMalformed, strayKeys } from '../draft/index.js';
import { objectOf, objectsOf, stringOf } from '../fhir/json.js';
import { labelOf } from '../profile/labels.js';
import { nameInUrl } from '../profile/spelling.js';
import { systemName } from '../terminology/systems.js';
import { referenceText } from './describe.js';
import { isCompact } from './editors/index.js';
import { containedTarget, describeWithServer } from './editors/reference.js';
import { idOf, type Scope } from './host.js';
import { messagesView, ownIssues } from './layout/messages.js';
import { pageOf } from './layout/part-view.js';
import { type Part, partsOf } from './layout/parts.js';
import { itemLabel } from './layout/row-actions.js';
import { configured } from './configured/lazy.js';

/** What a reader does not need, and the parts that a value's one line already tells. */
const UNPRINTED =
  /^(Resource\.(id|meta|implicitRules|language)|DomainResource\.(text|contained)|Element\.id|Extension\.url|Coding\.\w+|CodeableConcept\.\w+|Quantity\.\w+|Period\.\w+|Range\.\w+|Ratio\.\w+|Reference\.\w+|Identifier\.(value|system)|ContactPoint\.value|Annotation\.text|Attachment\.(data|title|hash))$/;
const ONE_LINE = /^(Period|Range|Ratio|ContactPoint|Coding)$/;

function filled(part: Part): Cursor[] {
  return part.cursors.filter(({ emitting, entry }) => emitting || entry.problem);
}

/** The codes of well-known systems, and the records behind names, in small print. */
function detailOf({ entry }: Cursor, text: string, lang: string): string {
  const value = objectOf(emit(entry).value) ?? {};
  const { type } = entry.shape;
  const codings = objectsOf(type === 'Coding' ? value : value.coding).map(({ system, code, display }) =>
    [display, systemName(String(system)) && code, systemName(String(system))]
      .filter((piece) => piece && piece !== text)
      .join(' · '),
  );
  const others =
    type === 'Identifier'
      ? [systemName(String(value.system))]
      : type === 'Reference'
        ? [referenceText({ reference: value.reference }, lang), objectOf(value.identifier)?.value]
        : [];
  return [...codings, ...others].filter((detail) => detail && detail !== text).join('; ');
}

/** Every code and address of a value, for its tooltip. */
function addressesOf({ entry }: Cursor): string {
  const value = objectOf(emit(entry).value);
  return objectsOf(value?.coding ?? value)
    .map(({ system, code, reference }) =>
      [code, system, reference].filter((piece) => typeof piece === 'string').join(' · '),
    )
    .join('\n');
}

function printedParts(cursor: Cursor): Part[] {
  return isMalformed(cursor.entry)
    ? []
    : partsOf([cursor]).filter((part) => !UNPRINTED.test(part.element.basePath) && filled(part).length);
}

function isPrinted(scope: Scope, part: Part): boolean {
  return !/hidden|elsewhere/.test(configured(scope)?.placeOf(scope, part) ?? '');
}

function valueOf(scope: Scope, cursor: Cursor, isElsewhere?: (part: Part) => boolean): unknown {
  const { host } = scope;
  const { entry } = cursor;
  const target = containedTarget(host, cursor);
  if (target) return valueOf(scope, target);
  const all = printedParts(cursor);
  const parts = all.filter((part) => !isElsewhere?.(part) && isPrinted(scope, part));
  const [only] = parts;
  // An extension or a CodeableReference is no more than the one value in it.
  if (
    /^(Extension|CodeableReference)$/.test(entry.shape.type) &&
    parts.length === 1 &&
    only!.element.name !== 'extension'
  ) {
    return html`${filled(only!).map((inner) => valueOf(scope, inner))}${messagesView(scope, ownIssues(scope, cursor, parts))}`;
  }
  const hasLine =
    !/^(Extension|BackboneElement)$/.test(entry.shape.type) &&
    (isCompact(entry.shape.element) || ONE_LINE.test(entry.shape.type) || entry.shape.kind === 'primitive');
  const reason = absentReasonOf(entry);
  const text = isMalformed(entry)
    ? JSON.stringify(entry.value)
    : entry.problem
      ? entry.typed!
      : hasLine
        ? describeWithServer(host, cursor)
        : '';
  const detail = hasLine && hasContent(entry) ? detailOf(cursor, text, host.lang) : '';
  const strays = strayKeys(entry).map(
    (key) =>
      html`<div class="fact">
        <dt>${key}</dt>
        <dd>${JSON.stringify(holderOf(entry)![key])}</dd>
      </div>`,
  );
  if (reason && parts.length === 1) return html`<i>${host.findText(`absent.${reason}`) ?? reason}</i>`;
  return html`${text && html`<span class="text" dir="auto" title=${addressesOf(cursor) || nothing}>${text}</span>`}${detail && html` <small>${detail}</small>`}${
    parts.length || strays.length
      ? html`<dl class="facts">${parts.map((part) => factsOf(scope, part))}${strays}</dl>`
      : ''
  }${messagesView(scope, ownIssues(scope, cursor, [...all, ...partsOf([cursor]).filter((part) => isElsewhere?.(part) && filled(part).length)]))}`;
}

function labelFor({ host }: Scope, { entry }: Cursor, number: number | undefined): string {
  const url =
    entry.shape.type === 'Extension' && !entry.element.sliceName ? stringOf(objectOf(entry.value)?.url) : undefined;
  const name =
    url && !entry.shape.extensionUrl ? nameInUrl(url) : itemLabel(url ? entry.shape.element : entry.element, host.lang);
  return number && !url ? `${name} ${number}` : name;
}

function factsOf(scope: Scope, part: Part): unknown {
  const all = filled(part);
  const { cursors, moreButton } = pageOf(scope, { ...part, cursors: all });
  // "Show more" moves the focus to the first value that it adds.
  return cursors.map(
    (cursor, index) =>
      html`<div
        class="fact ${part.folds ? 'wide' : ''}"
        part="fact"
        id=${index ? idOf(scope, cursor.address) : nothing}
        tabindex=${index ? -1 : nothing}
        data-path=${cursor.path}
      >
        <dt>${labelFor(scope, cursor, all.length > 1 ? all.indexOf(cursor) + 1 : undefined)}</dt>
        <dd>${valueOf(scope, cursor)}${index === cursors.length - 1 ? moreButton : ''}</dd>
      </div>`,
  );
}

function section(heading: string, content: unknown): unknown {
  return html`<div class="section" part="section">
    <div class="heading" part="heading" role="heading" aria-level="2">${heading}</div>
    ${content}
  </div>`;
}

export function readOnlyRoot(scope: Scope, heading: string, isElsewhere: (part: Part) => boolean): unknown {
  const { cursor } = scope.host.draft;
  const parts = printedParts(cursor);
  const isEmpty =
    !parts.some((part) => !isElsewhere(part) && isPrinted(scope, part)) && !strayKeys(cursor.entry).length;
  return scope.hasSections && isEmpty && !ownIssues(scope, cursor, parts).length
    ? ''
    : section(heading, valueOf(scope, cursor, isElsewhere));
}

/** A part as text. One that is empty is left out. */
export function readOnlyPart(scope: Scope, part: Part, asSection: boolean): unknown {
  const [first] = filled(part);
  if (!first || configured(scope)?.isHidden(scope, part) || (asSection && !isPrinted(scope, part))) return '';
  const facts = html`<dl class="facts">${factsOf(scope, part)}</dl>`;
  if (!asSection) return facts;
  return section(
    labelOf(part.members[0]!, scope.host.lang),
    part.element.repeats ? facts : html`<div data-path=${first.path}>${valueOf(scope, first)}</div>`,
  );
}
