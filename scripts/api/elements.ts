import type { LitElement } from 'lit';
import ts from 'typescript';
import * as exported from '../../src/index.js';
import { type Declarations, descriptionOf, ENTRIES, isPublicMember } from './program.js';
import { symbolsNamedIn } from './types.js';

export interface Named {
  readonly name: string;
  readonly description: string;
  readonly type?: string;
}

export interface Property extends Named {
  readonly type: string;
  readonly attribute?: string;
  readonly reflects: boolean;
  readonly readonly: boolean;
}

export interface Method extends Named {
  readonly parameters: readonly { name: string; type: string; optional: boolean }[];
  readonly returns: string;
}

export interface ElementApi extends Named {
  readonly tag: string;
  readonly properties: readonly Property[];
  readonly methods: readonly Method[];
  readonly events: readonly Named[];
  readonly slots: readonly Named[];
  readonly parts: readonly Named[];
  readonly cssProperties: readonly Named[];
  /** The package's types that its members name. */
  readonly uses: readonly ts.Symbol[];
}

const oneLine = (node?: ts.Node): string => node?.getText().replace(/\s+/g, ' ') ?? 'unknown';

/** Reads comment lines of the form `@tagName {type} name - description`, in which only a default slot has no name. */
function tagged(symbol: ts.Symbol, tagName: string): Named[] {
  return symbol
    .getJsDocTags()
    .filter(({ name }) => name === tagName)
    .map(({ text }) => {
      const line = ts.displayPartsToString(text).replace(/\s+/g, ' ');
      if (line.startsWith('- ')) return { name: '', description: line.slice(2) };
      const [, type, name, description = ''] = /^(?:\{(.*?)\} )?(\S+)(?: - (.*))?$/.exec(line) ?? [];
      if (!name) throw new Error(`Cannot read "@${tagName} ${line}" of ${symbol.name}.`);
      return { name, description, type };
    });
}

function elementApi(symbol: ts.Symbol, element: typeof LitElement, compiled: Declarations): ElementApi {
  const { checker, isOurs } = compiled;
  // Reading this makes Lit fill in `elementProperties`.
  const observed = element.observedAttributes;
  const isLitHook = (name: string): boolean => /Callback$|^requestUpdate$/.test(name);
  const properties: Property[] = [];
  const methods: Method[] = [];
  const uses: ts.Symbol[] = [];
  for (const member of checker.getDeclaredTypeOfSymbol(symbol).getProperties()) {
    const { name, declarations = [] } = member;
    const [first] = declarations;
    const options = element.elementProperties.get(name);
    // A reactive property may be the browser's own, as `lang` is.
    if (!first || !(isOurs(first) || options) || !isPublicMember(first) || isLitHook(name)) continue;
    const description = isOurs(first) ? descriptionOf(member, checker) : 'As on any element.';
    uses.push(...declarations.flatMap((declaration) => symbolsNamedIn(declaration, compiled)));
    if (ts.isMethodDeclaration(first)) {
      const parameters = first.parameters.map((parameter) => ({
        name: oneLine(parameter.name),
        type: oneLine(parameter.type),
        optional: !!parameter.questionToken,
      }));
      methods.push({ name, description, parameters, returns: oneLine(first.type) });
      continue;
    }
    const setter = declarations.find(ts.isSetAccessor);
    const named = typeof options?.attribute === 'string' ? options.attribute : name.toLowerCase();
    properties.push({
      name,
      description,
      type: oneLine(setter?.parameters[0]!.type ?? (first as ts.PropertyDeclaration).type),
      attribute: observed.includes(named) ? named : undefined,
      reflects: !!options?.reflect,
      readonly: ts.isAccessor(first) ? !setter : !!(ts.getCombinedModifierFlags(first) & ts.ModifierFlags.Readonly),
    });
  }
  const [tag] = tagged(symbol, 'tag');
  if (!tag || customElements.get(tag.name) !== element) throw new Error(`${symbol.name} needs its @tag.`);
  return {
    name: symbol.name,
    tag: tag.name,
    description: descriptionOf(symbol, checker),
    properties,
    methods,
    events: tagged(symbol, 'event'),
    slots: tagged(symbol, 'slot'),
    parts: tagged(symbol, 'csspart'),
    cssProperties: tagged(symbol, 'cssprop'),
    uses,
  };
}

/** The exported elements, the form first: types and comments from their declarations, attributes from Lit itself. */
export function elementsOf(declarations: Declarations): ElementApi[] {
  return declarations
    .exportsOf(ENTRIES['fhir-specimen-form'])
    .flatMap(([name, symbol]) => {
      const value = (exported as Record<string, unknown>)[name];
      const isElement = typeof value === 'function' && 'elementProperties' in value;
      return isElement ? [elementApi(symbol, value as typeof LitElement, declarations)] : [];
    })
    .sort((a, b) => Number(b.tag === 'specimen-form') - Number(a.tag === 'specimen-form'));
}

export function signatureOf({ name, parameters, returns }: Method): string {
  const list = parameters.map(({ name, type, optional }) => `${name}${optional ? '?' : ''}: ${type}`);
  return `${name}(${list.join(', ')}): ${returns}`;
}
