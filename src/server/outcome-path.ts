import { choiceKey, choiceOf, listOf, objectOf, stringOf, type Json, type JsonObject } from '../fhir/json.js';

interface Step {
  name: string;
  index?: number;
  /** Picks an extension. */
  url?: string;
}

const MAX_LENGTH = 2000;
/** Within a Bundle or Parameters, servers count from the wrapper. */
const WRAPPER = /^(?:Bundle\.entry|Parameters\.parameter)\b.*?\.resource(?:\.(?:ofType|as)\((\w+)\)|\.([A-Z]\w+))?/;
const WRAPPED_TYPE = /\.resource\/\*(\w+)/;
const STEP =
  /\.(?:ofType|as)\((?:FHIR\.)?(?<type>\w+)\)|\.(?:(?<kind>extension|modifierExtension)\(|where\(url\s*=\s*)'(?<url>[^']*)'\)|\.`?(?<name>\w+)\b`?(?!\()(?:\[x\])?(?::[\w/@-]+)?|\[(?<index>\d+)\]/y;

/**
 * Our instance path for the FHIRPath or XPath by which a server names a place, as far as it names a single element;
 * undefined for what is no place in a resource, such as `Line[1] Col[2]` or `http.name`.
 */
export function instancePathOf(place: string, resource?: JsonObject): string | undefined {
  const text = place.trim().slice(0, MAX_LENGTH);
  const ownType = stringOf(resource?.resourceType);
  const fhirPath = (/^(\/|f:)/.test(text) ? fromXPath(text) : text)
    .replace(/\/\*.*?\*\//g, '')
    .replace(/\s+as\s+([\w.]+)/g, '.as($1)')
    .replace(/^\((.*\))\)/, '$1')
    .replace(/^%resource\b/, ownType ?? 'Resource')
    .replace(WRAPPER, (_, cast?: string, element?: string) => {
      return cast ?? element ?? WRAPPED_TYPE.exec(text)?.[1] ?? ownType ?? 'Resource';
    });
  const root = /^[A-Z][A-Za-z]+(?=$|\.)/.exec(fhirPath)?.[0];
  if (!root || (ownType && root !== ownType)) return undefined;
  return writePath(root, stepsOf(fhirPath, root.length), resource);
}

function fromXPath(xpath: string): string {
  return xpath
    .replace(/\[@url\s*=\s*["']([^"']*)["']\]/g, (_, url: string) => `.where(url='${url.replaceAll('/', '\0')}')`)
    .split('/')
    .filter((step) => step && step !== '@value')
    .map((step) => step.replace(/^@|^\w+:/, '').replace(/\[(\d+)\]/, (_, n: string) => `[${Math.max(0, +n - 1)}]`))
    .join('.')
    .replaceAll('\0', '/');
}

function stepsOf(fhirPath: string, start: number): Step[] {
  const steps: Step[] = [];
  STEP.lastIndex = start;
  for (let match; (match = STEP.exec(fhirPath));) {
    const { type, kind, url, name, index } = match.groups!;
    // XPath names the type of a contained resource as a step.
    if (name && /^[A-Z]/.test(name)) continue;
    if (name ?? kind) steps.push({ name: (name ?? kind)!.replace(/^_/, '') });
    const last = steps.at(-1);
    if (!last) continue;
    if (type && last.name !== 'contained' && !last.name.endsWith(choiceKey('', type))) {
      last.name = choiceKey(last.name, type);
    }
    if (url !== undefined) last.url = url;
    if (index && last.url === undefined) last.index = Number(index);
  }
  return steps;
}

function writePath(root: string, steps: readonly Step[], resource: JsonObject | undefined): string {
  let path = root;
  let holder = resource;
  for (const [position, step] of steps.entries()) {
    const key = holder ? keyIn(holder, step.name) : step.name;
    const value = ownValue(holder, key) ?? ownValue(holder, `_${key}`);
    const isLast = position === steps.length - 1;
    const index = indexIn(value, step, isLast);
    path += `.${key}${index === undefined ? '' : `[${index}]`}`;
    if (index === undefined && (step.url !== undefined || Array.isArray(value))) break;
    const item = listOf(value)[index ?? 0];
    holder = objectOf(item) ?? objectOf(listOf(ownValue(holder, `_${key}`))[index ?? 0]);
    // A primitive's `value` is the primitive.
    if (item !== undefined && !objectOf(item) && steps[position + 1]?.name === 'value') break;
  }
  return path;
}

function ownValue(holder: JsonObject | undefined, key: string): Json | undefined {
  return holder && Object.hasOwn(holder, key) ? holder[key] : undefined;
}

/** The property for a name, which for a choice has its type appended. */
function keyIn(holder: JsonObject, name: string): string {
  if (Object.hasOwn(holder, name) || Object.hasOwn(holder, `_${name}`)) return name;
  return (choiceOf(holder, name) ?? choiceOf(holder, `_${name}`))?.key.replace(/^_/, '') ?? name;
}

function indexIn(value: Json | undefined, { index, url }: Step, isLast: boolean): number | undefined {
  if (value === undefined) return index;
  if (!Array.isArray(value)) return undefined;
  if (url === undefined) return index ?? (value.length === 1 && !isLast ? 0 : undefined);
  const found = value.findIndex((item) => objectOf(item)?.url === url);
  return found < 0 ? undefined : found;
}
