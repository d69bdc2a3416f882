import { readFileSync } from 'node:fs';
import type ts from 'typescript';
import { HELP } from '../../src/cli/arguments.js';
import { type ElementApi, signatureOf } from './elements.js';
import { type Declarations, ENTRIES } from './program.js';
import { printSymbol } from './types.js';

// A profile's library is the engine's own. It is in the types only because a profile holds it.
const OPAQUE = ['Library'];

function elementLines({ tag, name, properties, methods, events, slots, parts, cssProperties }: ElementApi): string[] {
  const members = [
    ...properties.map(({ name, type, readonly }) => `property ${readonly ? 'readonly ' : ''}${name}: ${type}`),
    ...properties.flatMap(({ name, attribute, reflects }) =>
      attribute ? [`attribute ${attribute} sets ${name}${reflects ? ', and reflects it' : ''}`] : [],
    ),
    ...methods.map((method) => `method ${signatureOf(method)}`),
    ...events.map(({ name, type }) => `event ${name}: ${type}`),
    ...slots.map(({ name }) => `slot ${name || '(default)'}`),
    ...parts.map(({ name }) => `part ${name}`),
    ...cssProperties.map(({ name }) => `css ${name}`),
  ];
  return [`<${tag}> ${name}`, ...members.sort().map((line) => `  ${line}`)];
}

/** The text of each symbol, and of each that it names at any depth. */
function typeTexts(symbols: readonly ts.Symbol[], declarations: Declarations): string[] {
  const reached = new Set(symbols);
  const texts: [name: string, text: string][] = [];
  for (const symbol of reached) {
    const { text, uses } = printSymbol(symbol, declarations, { comments: false });
    texts.push([symbol.name, text]);
    for (const used of uses) if (!OPAQUE.includes(used.name)) reached.add(used);
  }
  return texts.sort((a, b) => a.join(' ').localeCompare(b.join(' '), 'en')).map(([, text]) => text);
}

/** All that a host can depend on, with no prose, so that a difference is a change of the API. */
export function reportOf(declarations: Declarations, elements: readonly ElementApi[]): string {
  const { exports, bin } = JSON.parse(readFileSync('package.json', 'utf8')) as Record<string, object>;
  const entries = Object.entries(ENTRIES).map(([name, source]) => ({ name, all: declarations.exportsOf(source) }));
  const isElement = (name: string): boolean => elements.some((element) => element.name === name);
  const symbols = entries.flatMap(({ all }) => all.filter(([name]) => !isElement(name)).map(([, symbol]) => symbol));
  const sections: [string, string[]][] = [
    ['Paths', Object.keys(exports!)],
    ...entries.map(({ name, all }): [string, string[]] => [`Exports of ${name}`, all.map(([name]) => name)]),
    ['Elements', elements.flatMap(elementLines)],
    ['Types', typeTexts([...symbols, ...elements.flatMap(({ uses }) => uses)], declarations)],
    [
      `Command ${Object.keys(bin!).join()}`,
      [...HELP.matchAll(/^ +(fhir-specimen-form .*|(?:-\w, )?--[\w-]+(?: [A-Z]+\b)?)/gm)].map(([, usage]) => usage!),
    ],
  ];
  const body = sections.map(([title, lines]) => `# ${title}\n\n${lines.join('\n')}\n`);
  return ['The public API. `npm run api` writes this file, and `npm test` fails if it differs.\n', ...body].join('\n');
}
