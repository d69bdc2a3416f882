import { MAX_DEPTH, TOO_DEEP } from './limits.js';
import type { XmlNode } from './xml-document.js';

/** A narrative's `div` as the text that JSON holds: it declares its own namespaces, and elements have no prefix. */
export function xhtmlText(node: XmlNode, outerNamespace = '', depth = 1): string {
  if (depth > MAX_DEPTH) throw node.error(TOO_DEEP);
  const attributes = new Map(node.namespace === outerNamespace ? [] : [['xmlns', node.namespace]]);
  for (const { prefix, namespace, name, value } of node.attributes) {
    if (prefix && prefix !== 'xml') attributes.set(`xmlns:${prefix}`, namespace);
    attributes.set(prefix ? `${prefix}:${name}` : name, value);
  }
  let text = `<${node.name}`;
  for (const [name, value] of attributes) text += ` ${name}="${value.replace(/[&<>"\t\n\r]/g, escape)}"`;
  if (node.closesItself) return `${text}/>`;
  text += '>';
  for (const child of node.content()) {
    text += typeof child === 'string' ? child.replace(/[&<>\r]/g, escape) : xhtmlText(child, node.namespace, depth + 1);
  }
  return `${text}</${node.name}>`;
}

const ENTITIES: Readonly<Record<string, string>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };

function escape(character: string): string {
  return `&${ENTITIES[character] ?? `#${character.charCodeAt(0)}`};`;
}
