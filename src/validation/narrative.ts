import type { XmlElement } from '@rgrove/parse-xml';
import { Lazy } from '../fhir/lazy.js';

const xml = new Lazy(() => import('@rgrove/parse-xml'));

const XHTML = 'http://www.w3.org/1999/xhtml';
const words = (text: string): Set<string> => new Set(text.split(/\s+/));

// The basic formatting of HTML 4.0, which FHIR allows in a narrative.
const BLOCKS = words('blockquote div ol p table ul');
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

function isAllowedAttribute(element: string, name: string, value: string): boolean {
  if (name.startsWith('xmlns')) return name !== 'xmlns' || value === XHTML;
  if ((name === 'href' || name === 'src') && /^(javascript|vbscript):/i.test(value.replace(/\s/g, ''))) return false;
  return COMMON_ATTRIBUTES.has(name) || !!OWN_ATTRIBUTES.get(element)?.has(name);
}

function elementsIn(element: XmlElement): XmlElement[] {
  return element.children.filter((child): child is XmlElement => child.type === 'element');
}

function isAllowed(element: XmlElement, inParagraph: boolean): boolean {
  const { name, attributes } = element;
  return (
    ELEMENTS.has(name) &&
    !(inParagraph && BLOCKS.has(name)) &&
    Object.entries(attributes).every(([attribute, value]) => isAllowedAttribute(name, attribute, value)) &&
    elementsIn(element).every((child) => isAllowed(child, inParagraph || name === 'p'))
  );
}

function hasImage(element: XmlElement): boolean {
  return element.name === 'img' || elementsIn(element).some(hasImage);
}

/** Whether a narrative is well-formed XHTML of the allowed kind, and whether it shows anything. */
export function inspectNarrative(text: string): { allowed: boolean; hasContent: boolean } {
  const parser = xml.get();
  try {
    // HTML's named characters, such as `&nbsp;`, are tolerated.
    const root = /<!DOCTYPE/i.test(text) ? undefined : parser?.parseXml(text, { ignoreUndefinedEntities: true }).root;
    if (root) {
      const allowed = root.name === 'div' && root.attributes.xmlns === XHTML && isAllowed(root, false);
      return { allowed, hasContent: /[^ \t\r\n]/.test(root.text) || hasImage(root) };
    }
  } catch {
    // Not well-formed.
  }
  return { allowed: false, hasContent: true };
}
