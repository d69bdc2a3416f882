import { format, resolveConfig } from 'prettier';
import type ts from 'typescript';
import { type ElementApi, type Named, signatureOf } from './elements.js';
import { type Declarations, ENTRIES } from './program.js';
import { printSymbol } from './types.js';

export const REFERENCE_FILE = 'docs/api.md';

const code = (text?: string): string => (text ? `\`${text}\`` : '');

function table(heads: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `|${cells.map((cell) => cell.replaceAll('|', '\\|')).join('|')}|`;
  return rows.length ? [heads, heads.map(() => '-'), ...rows].map(line).join('\n') : '';
}

function elementSection(element: ElementApi): string[] {
  const list = (head: string, items: readonly Named[]): string =>
    table(
      [head, 'Meaning'],
      items.map(({ name, description }) => [code(name) || '(default)', description]),
    );
  return [
    `### \`<${element.tag}>\``,
    `${element.description} Class: ${code(element.name)}.`,
    table(
      ['Property', 'Attribute', 'Type', 'Meaning'],
      element.properties.map(({ name, attribute, type, readonly, description }) => [
        `${code(name)}${readonly ? ' (read-only)' : ''}`,
        code(attribute),
        code(type.replace(/ \| (null|undefined)\b/g, '')),
        description,
      ]),
    ),
    list(
      'Method',
      element.methods.map((method) => ({ ...method, name: signatureOf(method) })),
    ),
    table(
      ['Event', 'Type', 'When'],
      element.events.map(({ name, type, description }) => [code(name), code(type), description]),
    ),
    list('Slot', element.slots),
    list('Part', element.parts),
    list('CSS property', element.cssProperties),
  ];
}

/** The reference page, from the declarations and their comments. */
export async function referenceOf(compiled: Declarations, elements: readonly ElementApi[]): Promise<string> {
  const shown = new Set<ts.Symbol>();
  const entrySection = ([entry, source]: [string, string]): string[] => {
    const all = compiled.exportsOf(source).filter(([name]) => !elements.some((element) => element.name === name));
    const repeated = all.filter(([, symbol]) => shown.has(symbol)).map(([name]) => code(name));
    const texts = all
      .filter(([, symbol]) => !shown.has(symbol) && shown.add(symbol))
      .map(([, symbol]) => printSymbol(symbol, compiled, { comments: true }).text);
    return [
      `## ${code(entry)}`,
      repeated.length ? `Also exports ${repeated.join(', ')}, as above.` : '',
      `\`\`\`ts\n${texts.join('\n\n')}\n\`\`\``,
    ];
  };
  const blocks = [
    '# API reference',
    '`npm run api` generates this page from the source. The command is in [command.md](command.md).',
    '## Elements',
    'Importing `fhir-specimen-form` registers them. Their events bubble and are composed.',
    ...elements.flatMap(elementSection),
    ...Object.entries(ENTRIES).flatMap(entrySection),
  ];
  return format(blocks.filter(Boolean).join('\n\n'), {
    ...(await resolveConfig(REFERENCE_FILE)),
    filepath: REFERENCE_FILE,
  });
}
