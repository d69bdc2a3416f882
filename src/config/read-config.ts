import { decodeText } from '../fhir/decode.js';
import { InputError, messageOf } from '../fhir/errors.js';
import { isObject } from '../fhir/json.js';
import { parseJson } from '../fhir/parse-json.js';
import { mistake, suggestion } from './mistakes.js';
import type { ConfigSource, ConfigText, FormConfig } from './model.js';

/** Throws if the value at this entry of the config has the wrong form. */
type Check = (value: unknown, entry: string) => void;

function is(expected: string, fits: (value: unknown) => boolean): Check {
  return (value, entry) => {
    if (!fits(value)) throw mistake(entry, `it must be ${expected}.`);
  };
}

function oneOf(...names: string[]): Check {
  return is(`one of ${names.join(', ')}`, (value) => names.includes(value as string));
}

function listOf(item: Check): Check {
  return (value, entry) => {
    is('a list', Array.isArray)(value, entry);
    (value as unknown[]).forEach((each, index) => item(each, `${entry}[${index}]`));
  };
}

function objectWith(checks: Readonly<Record<string, Check>>, ...required: string[]): Check {
  return (value, entry) => {
    is('an object', isObject)(value, entry);
    const given = Object.entries(value as object).filter(([, each]) => each !== undefined);
    for (const [key, each] of given) {
      if (!Object.hasOwn(checks, key))
        throw mistake(entry, `"${key}" is no setting.${suggestion(key, Object.keys(checks))}`);
      checks[key]!(each, entry ? `${entry}.${key}` : key);
    }
    const missing = required.find((key) => !given.some(([name]) => name === key));
    if (missing) throw mistake(entry, `it needs "${missing}".`);
  };
}

const isText = (value: unknown): boolean => typeof value === 'string' && !!value.trim();
const text = is('text', isText);
const flag = is('true or false', (value) => typeof value === 'boolean');
const given = is('a value', (value) => value !== null && value !== '' && typeof value !== 'function');
const wording = is('text, or text by language', (value) =>
  isObject(value) ? Object.keys(value).length > 0 && Object.values(value).every(isText) : isText(value),
);

const field = objectWith({
  default: given,
  hidden: flag,
  locked: flag,
  required: flag,
  label: wording,
  help: wording,
  options: (value, entry) => {
    listOf(given)(value, entry);
    is('a list of at least one', (list) => (list as unknown[]).length > 0)(value, entry);
  },
  system: is(
    'a URI, such as https://lab.example/numbers',
    (value) => typeof value === 'string' && /^[a-z][\w+.-]*:\S+$/i.test(value),
  ),
  showWhen: text,
  search: is('a function', (value) => typeof value === 'function'),
});

const checkConfig = objectWith({
  $schema: text,
  show: oneOf('all', 'required', 'listed'),
  sections: listOf(objectWith({ title: wording, fields: listOf(text) }, 'fields')),
  fields: (value, entry) => {
    is('an object, by path', isObject)(value, entry);
    for (const [path, each] of Object.entries(value as object))
      if (each !== undefined) field(each, `fields["${path}"]`);
  },
  rules: listOf(
    objectWith(
      { key: text, path: text, expression: text, message: wording, severity: oneOf('error', 'warning', 'information') },
      'key',
      'expression',
      'message',
    ),
  ),
});

async function readText(source: string | URL, fetch?: typeof globalThis.fetch): Promise<unknown> {
  const base = (globalThis as { document?: { baseURI: string } }).document?.baseURI;
  const isAddress = source instanceof URL || (/^[^\s{["]\S*$/.test(source.trim()) && URL.canParse(source, base));
  try {
    if (!isAddress) return await parseJson((source as string).replace(/^\ufeff/, ''));
    const { download } = await import('../profile/reading/download.js');
    return await parseJson(decodeText(await download(new URL(source, base), { fetch })));
  } catch (cause) {
    throw new InputError(`The config${isAddress ? ` at ${source}` : ''} cannot be read. ${messageOf(cause)}`, {
      cause,
    });
  }
}

/** Reads a config and checks its form. Whether it fits the profile is not known yet. */
export async function readConfig(source: ConfigSource, fetch?: typeof globalThis.fetch): Promise<FormConfig> {
  const config = typeof source === 'string' || source instanceof URL ? await readText(source, fetch) : source;
  checkConfig(config, '');
  return config as FormConfig;
}

/** The text in this language, else in its main language, else in English, else in the first that there is. */
export function inLanguage(text: ConfigText): (lang: string) => string {
  if (typeof text === 'string') return () => text;
  const texts = new Map(Object.entries(text).map(([tag, each]) => [tag.toLowerCase(), each]));
  return (lang) => {
    const [tag, main] = [lang.toLowerCase(), lang.toLowerCase().split('-')[0]!];
    const regional = [...texts.keys()].find((other) => other.startsWith(`${main}-`));
    return [tag, main, regional, 'en', ...texts.keys()].map((each) => texts.get(each!)).find(Boolean)!;
  };
}
