import type { Release } from '../../../src/releases/release.js';

/** One resource, written as JSON and as XML without the help of the readers. */
export interface Forms {
  json: string;
  xml: string;
}

const MAX_LEVEL = 4;
const CONTAINED = ['Substance', 'Device', 'Patient', 'Observation', 'Questionnaire'];
const CHARACTERS = [...'a0 <>&"\'\\\n\r\tü血🩸'];
const UNQUOTED = {
  boolean: ['true', 'false'],
  decimal: ['2.50', '0.0', '-1', '100', '1.0e-3', '0.1234567890123456789'],
  integer: ['-2147483648', '0', '12'],
  positiveInt: ['7'],
  unsignedInt: ['0'],
};
const DIV = '<div xmlns="http://www.w3.org/1999/xhtml"><p class="a">1 &lt; 2<br/> <b>ü</b></p></div>';

const attribute = (name, text) => ` ${name}="${text.replace(/[<&"\n\r\t]/g, (c) => `&#${c.charCodeAt(0)};`)}"`;
const braces = (members) => `{${members.join(',')}}`;

/** Writes a random resource from a release's definitions. The same seed gives the same, so `whenLoaded` can repeat it. */
export function formsOf(release: Release, type: string, seed: number): Forms {
  let state = seed;
  const below = (limit) => ((state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 8) % limit;
  const pick = (items) => items[below(items.length)];
  const chance = (oneIn) => below(oneIn) === 0;
  const anyText = () => Array.from({ length: 1 + below(5) }, () => pick(CHARACTERS)).join('');

  function elementsAt(path, base) {
    const definition = release.structure(path.split('.')[0]);
    const own = (definition?.differential.element ?? []).filter(
      (each) => each.path.replace(/\.[^.]+$|^[^.]+$/, '') === path,
    );
    const parent = base ?? definition?.baseDefinition?.split('/').pop();
    const inherited = parent ? elementsAt(parent) : [];
    return [...inherited.filter((each) => !own.some((other) => nameOf(other) === nameOf(each))), ...own];
  }

  function content(elements, level, isResource) {
    const parts = { members: [], attributes: '', children: '' };
    for (const element of elements) {
      if (level > MAX_LEVEL || element.max === '0' || !chance(level + 2)) continue;
      const type = element.contentReference ? 'BackboneElement' : pick(element.type).code;
      const name = nameOf(element).replace('[x]', type[0].toUpperCase() + type.slice(1));
      if (element.path === 'Extension.url' || (name === 'id' && !isResource)) {
        const text = anyText();
        parts.members.unshift(`"${name}":${JSON.stringify(text)}`);
        parts.attributes = attribute(name, text) + parts.attributes;
        continue;
      }
      const repeats = element.max !== '1';
      const items = Array.from({ length: repeats ? pick([1, 1, 2, 3]) : 1 }, () =>
        item(element, name, type, level + 1),
      );
      const column = (key) => (repeats ? `[${items.map((each) => each[key] ?? 'null')}]` : items[0][key]);
      if (column('json')) parts.members.push(`"${name}":${column('json')}`);
      if (items.some(({ extras }) => extras)) parts.members.push(`"_${name}":${column('extras')}`);
      parts.children += items.map(({ xml }) => xml).join('\n');
    }
    return parts;
  }

  function item(element, name, type, level) {
    if (type === 'xhtml') return { json: JSON.stringify(DIV), xml: DIV };
    if (type === 'Resource') {
      const { json, xml } = resource(pick(CONTAINED), level);
      return { json, xml: `<${name}>${xml}</${name}>` };
    }
    const inPlace = /^(Backbone)?Element$/.test(type) && (element.contentReference?.split('#')[1] ?? element.path);
    const isPrimitive = /^[a-z]/.test(type);
    const elements = inPlace ? elementsAt(inPlace, type) : elementsAt(isPrimitive ? 'Element' : type);
    const { members, attributes, children } = content(elements, level, false);
    const tag = (value = '') => `<${name}${attributes}${value}>${children}</${name}>`;
    if (!isPrimitive) return { json: braces(members), xml: tag() };
    const extras = members.length ? braces(members) : undefined;
    if (extras && chance(2)) return { extras, xml: tag() };
    const text = UNQUOTED[type] ? pick(UNQUOTED[type]) : anyText();
    return { json: UNQUOTED[type] ? text : JSON.stringify(text), extras, xml: tag(attribute('value', text)) };
  }

  function resource(type, level) {
    const { members, children } = content(elementsAt(type), level, true);
    return {
      json: braces([`"resourceType":"${type}"`, ...members]),
      xml: `<${type} xmlns="http://hl7.org/fhir">${children}</${type}>`,
    };
  }

  return resource(type, 0);
}

function nameOf(element) {
  return element.path.split('.').pop();
}
