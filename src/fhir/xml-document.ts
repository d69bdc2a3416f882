import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { InputError } from './errors.js';
import { TOO_DEEP } from './limits.js';
import { errorAt, excerpt } from './text-position.js';

export const FHIR_NAMESPACE = 'http://hl7.org/fhir';

/** Namespaces by prefix; the default one is under the empty prefix. */
type Scope = Readonly<Record<string, string | undefined>>;

export interface XmlName {
  readonly namespace: string;
  readonly name: string;
}

export interface XmlAttribute extends XmlName {
  readonly prefix: string;
  readonly value: string;
}

const TOP_SCOPE: Scope = Object.assign(Object.create(null), { '': '', xml: 'http://www.w3.org/XML/1998/namespace' });

/** An element with its namespace prefixes resolved, which the parser leaves to us. */
export class XmlNode implements XmlName {
  readonly namespace: string;
  readonly name: string;
  /** Without namespace declarations. */
  readonly attributes: XmlAttribute[] = [];
  readonly #element: XmlElement;
  readonly #scope: Scope;
  readonly #source: string;

  constructor(element: XmlElement, outer: Scope, source: string) {
    let scope: Record<string, string | undefined> | undefined;
    const written = Object.keys(element.attributes);
    for (const name of written) {
      if (isDeclaration(name)) (scope ??= Object.create(outer))[name.slice(6)] = element.attributes[name];
    }
    this.#element = element;
    this.#scope = scope ?? outer;
    this.#source = source;
    const [prefix, name] = splitName(element.name);
    this.name = name;
    this.namespace = this.#namespaceOf(prefix);
    for (const key of written) {
      if (isDeclaration(key)) continue;
      const [prefix, name] = splitName(key);
      const namespace = prefix && this.#namespaceOf(prefix);
      this.attributes.push({ prefix, name, namespace, value: element.attributes[key]! });
    }
  }

  get isEmpty(): boolean {
    return this.#element.isEmpty;
  }

  /** Whether it is written `<br/>`. */
  get closesItself(): boolean {
    return this.#source[this.#element.end - 2] === '/';
  }

  /** Elements and texts in order, without comments and processing instructions. */
  *content(): Generator<XmlNode | string> {
    for (const child of this.#element.children) {
      if (child instanceof XmlElement) yield new XmlNode(child, this.#scope, this.#source);
      else if ('text' in child) yield child.text;
    }
  }

  error(cause: string, advice?: string): InputError {
    return errorAt(this.#source, this.#element.start, cause, advice);
  }

  #namespaceOf(prefix: string): string {
    const namespace = this.#scope[prefix];
    if (namespace === undefined) throw this.error(`The XML uses the undeclared namespace prefix ${excerpt(prefix)}`);
    return namespace;
  }
}

/** The root element of well-formed XML with no DTD. */
export function parseXmlDocument(text: string): XmlNode {
  // The parser takes quadratic time to convert line ends itself. It also refuses blank lines before a declaration,
  // which pasted text often has, so a well-formed one is blanked out: every place stays where it was.
  const source = text.replace(/\r\n?/g, '\n').replace(/^\s*<\?xml\s[^<>]*\?>/, (found) => found.replace(/./g, ' '));
  refuseProlog(source);
  let root: XmlElement;
  try {
    root = parseXml(source, { includeOffsets: true }).root!;
  } catch (error) {
    // The parser recurses, so its only other failure is a full stack.
    if (!(error instanceof XmlError)) throw new InputError(`${TOO_DEEP}.`, { cause: error });
    const cause = error.message.slice(0, error.message.indexOf(' (line ')).slice(0, 120);
    throw new InputError(`The XML cannot be read: ${cause} (line ${error.line}, column ${error.column}).`);
  }
  return new XmlNode(root, TOP_SCOPE, source);
}

function refuseProlog(source: string): void {
  const ignorable = /\s+|<\?[^]*?\?>|<!--[^]*?-->/y;
  let start = 0;
  while (ignorable.test(source)) start = ignorable.lastIndex;
  const first = source.slice(start, start + 100);
  if (/^<(!doctype\s+html|html|head|body|meta|script|title|form|h1)[\s>]/i.test(first)) {
    throw errorAt(source, start, 'This is an HTML page, not FHIR JSON or XML', 'It may be a login or error page.');
  }
  if (/^<!doctype/i.test(first)) {
    throw errorAt(source, start, 'The XML has a DTD, which FHIR does not allow', 'Remove the DOCTYPE.');
  }
}

function isDeclaration(attribute: string): boolean {
  return attribute === 'xmlns' || attribute.startsWith('xmlns:');
}

function splitName(written: string): [prefix: string, name: string] {
  const colon = written.indexOf(':');
  return colon < 1 ? ['', written] : [written.slice(0, colon), written.slice(colon + 1)];
}
