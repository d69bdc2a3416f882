import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { elementsOf } from '../../scripts/api/elements.js';
import { compileDeclarations } from '../../scripts/api/program.js';
import { readArguments } from '../../src/cli/arguments.js';
import { typeErrorsOf } from './samples.js';

const GLOBAL_ATTRIBUTE = /^(id|class|style|slot|hidden|dir|lang|title|(data|aria)-.*)$/;
const elements = elementsOf(compileDeclarations());
const matchesOf = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);
const unknown = (kind, used, known) => used.filter((name) => !known.includes(name)).map((name) => `No ${kind} ${name}`);
const squeezed = (text) => text.replace(/\s+/g, '');

function filesBelow(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !/^(node_modules|dist|\..*)$/.test(name))
    .flatMap((entry) => (entry.isDirectory() ? filesBelow(join(folder, entry.name)) : [join(folder, entry.name)]));
}

/** What the embedding suite builds and runs. A sample for a framework is an excerpt of it. */
const tested = ['demo/frameworks', 'demo/smart', 'test/embedding']
  .flatMap(filesBelow)
  .map((file) => squeezed(readFileSync(file, 'utf8')));

function styleFaults(text) {
  // A message is also a part by its severity.
  const parts = [...elements.flatMap(({ parts }) => parts.map(({ name }) => name)), 'error', 'warning', 'information'];
  const properties = elements.flatMap(({ cssProperties }) => cssProperties.map(({ name }) => name));
  return [
    ...unknown(
      'part',
      matchesOf(text, /::part\(([^)]*)\)/g).flatMap((names) => names.split(' ')),
      parts,
    ),
    ...unknown('CSS property', matchesOf(text, /(--specimen-[\w-]+)/g), properties),
  ];
}

function markupFaults(text) {
  const tags = [...text.matchAll(/<(specimen-[\w-]+)((?:[^>"']|"[^"]*"|'[^']*')*)>/g)].flatMap(([, tag, rest]) => {
    const element = elements.find((element) => element.tag === tag);
    if (!element) return [`No element ${tag}`];
    const used = matchesOf(rest, /([\w-]+)(?:=(?:"[^"]*"|'[^']*'))?/g).filter((name) => !GLOBAL_ATTRIBUTE.test(name));
    return unknown(
      'attribute',
      used,
      element.properties.map(({ attribute }) => attribute),
    );
  });
  return [
    ...tags,
    ...unknown('script', matchesOf(text, /fhir-specimen-form\/(dist\/[^"']*)/g), ['dist/standalone/specimen-form.js']),
  ];
}

function shellFaults(text) {
  const commands = text.replaceAll('\\\n', ' ').replace(/(^|\s)#.*/g, '');
  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const call of matchesOf(commands, /(?:^|npx |\| )fhir-specimen-form ([^\n|>&;]*)/gm))
    readArguments(call.trim().split(/\s+/));
  return [
    ...unknown('npm script', matchesOf(commands, /npm run (?:-s |--silent )?([\w:-]+)/g), Object.keys(scripts)),
    ...matchesOf(commands, /[\s=]((?:benchmarks|demo|scripts|src|test)\/[\w./-]*)(?=\s|$)/g)
      .filter((path) => !existsSync(path))
      .map((path) => `No file ${path}`),
  ];
}

async function ownFaults({ lang, text }) {
  if (lang === 'json') JSON.parse(text);
  else if (lang === 'sh') return shellFaults(text);
  else if (lang === 'css' || lang === 'html') {
    await format(text, { parser: lang });
    return [...markupFaults(text), ...styleFaults(text)];
  } else if (!['ts', 'js', 'text', 'mermaid'].includes(lang)) {
    return [`A "${lang}" sample must be an excerpt of an example. Output and diagrams are "text".`];
  }
  return [];
}

function scriptsOf({ lang, text: written }) {
  const text = written.replace(/'[./\w-]*\/specimen-form\.js'/, "'fhir-specimen-form'");
  if (lang === 'ts' || lang === 'js') return [{ lang, text }];
  return lang === 'html' ? matchesOf(text, /<script[^>]*>(.*?)<\/script>/gs).map((text) => ({ lang: 'js', text })) : [];
}

/** What is wrong with each sample. */
export async function faultsOf(samples) {
  const own = samples.filter(({ text }) => !tested.some((file) => file.includes(squeezed(text))));
  const scripts = own.flatMap((sample) => scriptsOf(sample).map((script) => ({ ...script, sample })));
  const errors = typeErrorsOf(scripts);
  const faults = new Map(samples.map((sample) => [sample, []]));
  scripts.forEach(({ sample }, index) => faults.get(sample).push(...errors[index]));
  for (const sample of own) faults.get(sample).push(...(await ownFaults(sample).catch(({ message }) => [message])));
  return faults;
}
