import { parseXml, type XmlElement } from '@rgrove/parse-xml';
import { NOT_IN_URI } from '../fhir/primitives.js';

const XHTML = 'http://www.w3.org/1999/xhtml';
const words = (text: string): Set<string> => new Set(text.split(/\s+/));

// The basic formatting of HTML 4.0, which FHIR allows in a narrative.
const ELEMENTS = words(`a abbr acronym address area b bdo big blockquote br caption cite code col colgroup dd dfn div dl
  dt em h1 h2 h3 h4 h5 h6 hr i img kbd li map ol p pre q samp small span strong sub sup table tbody td tfoot th thead tr
  tt ul var`);
const COMMON_ATTRIBUTES = words(`abbr accesskey align axis char charoff class colspan dir headers id lang rowspan scope
  span style tabindex title valign width xml:lang xml:space`);
const OWN_ATTRIBUTES = new Map([
  ['a', words('charset coords href hreflang name rel rev shape type')],
  ['area', words('alt coords href nohref shape')],
  ['blockquote', words('cite')],
  ['img', words('alt border height ismap longdesc src usemap')],
  ['map', words('name')],
  ['pre', words('space')],
  ['q', words('cite')],
  ['table', words('border cellpadding cellspacing frame rules summary')],
  ['td', words('nowrap')],
]);

const MAY_HOLD_ONLY = new Map([
  ['dl', words('dd dt')],
  ['map', words('area')],
  ['table', words('caption col colgroup tbody tfoot thead tr')],
  ['tr', words('td th')],
  ...['ol', 'ul'].map((name) => [name, words('li')] as const),
  ...['tbody', 'tfoot', 'thead'].map((name) => [name, words('tr')] as const),
  ...['area', 'br', 'hr', 'img'].map((name) => [name, new Set<string>()] as const),
]);
/** These stand only in an element that is made to hold them. */
const PARTS = words('caption colgroup dd dt li tbody td tfoot th thead tr');
const BLOCKS = words('div ol pre table ul');
const MAY_HOLD_BLOCKS = words('blockquote div dl li ol table tbody td tfoot th thead tr ul');
const NEVER_IN_ITSELF = words('a abbr acronym b bdo big cite code dfn em i kbd p q samp small strong sub sup tt var');

export interface NarrativeFacts {
  /** Whether it is well-formed XHTML of the kind that FHIR allows. */
  readonly allowed: boolean;
  readonly hasContent: boolean;
  /** Its `#name` links that lead to no place in itself. */
  readonly openLinks: readonly string[];
}

function isAllowedLink(link: string): boolean {
  return /^data:/i.test(link) || !(/\s|^(javascript|vbscript):/i.test(link) || NOT_IN_URI.test(link));
}

function isAllowedAttribute(element: string, name: string, value: string): boolean {
  if (name.startsWith('xmlns')) return name !== 'xmlns' || value === XHTML;
  if ((name === 'href' || name === 'src') && !isAllowedLink(value)) return false;
  return COMMON_ATTRIBUTES.has(name) || !!OWN_ATTRIBUTES.get(element)?.has(name);
}

function isInPlace(name: string, ancestors: readonly string[]): boolean {
  return (
    (MAY_HOLD_ONLY.get(ancestors.at(-1) ?? '')?.has(name) ?? !PARTS.has(name)) &&
    !(BLOCKS.has(name) && !ancestors.every((ancestor) => MAY_HOLD_BLOCKS.has(ancestor))) &&
    !(name === 'blockquote' && ancestors.includes('p')) &&
    !(NEVER_IN_ITSELF.has(name) && ancestors.includes(name))
  );
}

function elementsIn(element: XmlElement): XmlElement[] {
  return element.children.filter((child): child is XmlElement => child.type === 'element');
}

function isAllowed(element: XmlElement, ancestors: readonly string[]): boolean {
  const { name, attributes, children } = element;
  const hasText = (): boolean =>
    children.some((child) => child.type === 'text' && 'text' in child && child.text.trim());
  return (
    ELEMENTS.has(name) &&
    isInPlace(name, ancestors) &&
    !(MAY_HOLD_ONLY.has(name) && hasText()) &&
    Object.entries(attributes).every(([attribute, value]) => isAllowedAttribute(name, attribute, value)) &&
    elementsIn(element).every((child) => isAllowed(child, [...ancestors, name]))
  );
}

function withDescendants(element: XmlElement): XmlElement[] {
  return [element, ...elementsIn(element).flatMap(withDescendants)];
}

function factsOf(root: XmlElement): NarrativeFacts {
  const elements = withDescendants(root);
  const places = new Set(elements.flatMap(({ attributes }) => [attributes.id, attributes.name]));
  const links = elements.flatMap(({ attributes }) => attributes.href ?? attributes.src ?? []);
  return {
    allowed: root.name === 'div' && root.attributes.xmlns === XHTML && isAllowed(root, []),
    hasContent: /[^ \t\r\n]/.test(root.text) || elements.some(({ name }) => name === 'img'),
    openLinks: links.filter((link) => /^#./.test(link) && !places.has(link.slice(1))),
  };
}

export function inspectMarkup(text: string): NarrativeFacts {
  try {
    const root = /<!DOCTYPE/i.test(text) ? undefined : parseXml(text).root;
    if (root) return factsOf(root);
  } catch {
    // Not well-formed.
  }
  return { allowed: false, hasContent: true, openLinks: [] };
}
