import { Readable } from 'node:stream';
import { strToU8, zipSync } from 'fflate';
import { constrain, extensionOf } from '../../demo/profiles/define.js';
import { run } from '../../src/cli/run.js';
import { importSpecimens, loadProfile, readSheet } from '../../src/core.js';

export const SITE = 'https://lab.example/';
export const UCUM = 'http://unitsofmeasure.org';
export const base = await loadProfile(undefined);

const materials = {
  resourceType: 'CodeSystem',
  url: `${SITE}materials`,
  status: 'active',
  content: 'complete',
  concept: [
    { code: 'SE', display: 'Serum', designation: [{ language: 'es', value: 'Suero' }] },
    { code: 'WB', display: 'Whole blood', designation: [{ value: 'Full blood' }] },
    { code: 'SW1', display: 'Swab' },
    { code: 'SW2', display: 'Swab' },
  ],
};

/** A profile with slices, fixed systems, a required list and extensions. */
export const biobank = await loadProfile(
  constrain('4.0.1', 'Specimen', `${SITE}biobank`, [
    ['extension:frozen', { max: '1', label: 'Frozen', type: [{ code: 'Extension', profile: [`${SITE}frozen`] }] }],
    ['identifier', { min: 1, slicing: { discriminator: [{ type: 'value', path: 'system' }], rules: 'open' } }],
    ['identifier:bank', { min: 1, max: '1', label: 'Bank number' }],
    ['identifier:bank.system', { min: 1, fixedUri: `${SITE}bank` }],
    ['identifier:sender', { max: '1', label: 'Sender’s number' }],
    ['identifier:sender.system', { min: 1, fixedUri: `${SITE}sender` }],
    ['status', { min: 1, fixedCode: 'available' }],
    ['type', { min: 1, binding: { strength: 'required', valueSet: `${SITE}types` } }],
  ]),
  {
    definitions: [
      materials,
      {
        resourceType: 'ValueSet',
        url: `${SITE}types`,
        status: 'active',
        compose: { include: [{ system: materials.url }] },
      },
      extensionOf('4.0.1', `${SITE}frozen`, { type: [{ code: 'boolean' }] }),
      extensionOf('4.0.1', `${SITE}thaws`, { type: [{ code: 'integer' }] }),
    ],
  },
);

export async function imported(source, mapping?, options = {}, profile = base) {
  return importSpecimens(await readSheet(source), profile, { mapping, timeZone: 'UTC', ...options });
}

/** Imports one column of texts to a path. */
export function column(texts: string[], entry, options = {}, profile = base) {
  const sheet = { headers: ['Value'], rows: texts.map((text) => [text]), headerRow: 1, sheets: [] };
  return importSpecimens(sheet, profile, { mapping: { Value: entry }, timeZone: 'UTC', ...options });
}

export function brief({ issues }) {
  return issues.map(({ row, column, severity, messageId }) => `${row} ${column} ${severity} ${messageId}`);
}

type WorkbookCell = string | number | { xml: string } | [stored: number | string, format: number | string];

/** A workbook as Excel lays it out, with shared strings. */
export function workbook(sheets: Record<string, WorkbookCell[][]>, { properties = '', after = '', more = {} } = {}) {
  const strings: string[] = [];
  const formats: (number | string)[] = [0];
  const cellXml = (cell: WorkbookCell, address: string) => {
    if (cell === '') return '';
    if (typeof cell === 'string') return `<c r="${address}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
    if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
    if ('xml' in cell) return `<c r="${address}" ${cell.xml}</c>`;
    return `<c r="${address}" s="${formats.push(cell[1]) - 1}"><v>${cell[0]}</v></c>`;
  };
  const rowXml = (cells, at) =>
    `<row r="${at + 1}">${cells.map((cell, index) => cellXml(cell, 'ABCDEFGHIJKLMNOP'[index] + (at + 1))).join('')}</row>`;
  const link = (id, kind, target) =>
    `<Relationship Id="${id}" Type="http://schemas.example/${kind}" Target="${target}"/>`;
  const names = Object.keys(sheets);
  const parts = {
    '_rels/.rels': `<Relationships>${link('r', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="r${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, at) => link(`r${at}`, 'worksheet', `/xl/s${at}.xml`)).join('')}${link('t', 'sharedStrings', 'strings.xml')}${link('u', 'styles', 'styles.xml')}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/s${at}.xml`,
        `<worksheet><sheetData>${sheets[name].map(rowXml).join('')}</sheetData>${after}</worksheet>`,
      ]),
    ),
    'xl/strings.xml': `<sst>${strings.map((text) => `<si>${text.startsWith('<') ? text : `<t>${text}</t>`}</si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${formats.map((code, at) => (typeof code === 'string' ? `<numFmt numFmtId="${200 + at}" formatCode="${code.replaceAll('"', '&quot;')}"/>` : '')).join('')}</numFmts><cellXfs>${formats.map((code, at) => `<xf numFmtId="${typeof code === 'string' ? 200 + at : code}"/>`).join('')}</cellXfs></styleSheet>`,
    ...more,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), { level: 1 });
}

export async function runCommand(args: string[], input: string) {
  const [out, err]: string[][] = [[], []];
  const stdin = Readable.from([Buffer.from(input)]);
  const code = await run(args, { stdin, out: (text) => out.push(text), err: (text) => err.push(text) });
  return { code, out: out.join(''), err: err.join('') };
}
