import { withChanges } from '../fhir/digits.js';
import { choiceOf, isObject, type Json, type JsonObject, listOf, objectsOf, stringOf } from '../fhir/json.js';
import { isValidPrimitive } from '../fhir/primitives.js';
import { type Amount, amountOf } from './amounts.js';
import { compact } from './compact.js';

const CROSS_VERSION = /^http:\/\/hl7\.org\/fhir\/[\d.]+\/StructureDefinition\/extension-SpecimenDefinition\.(?:\w+\.)*/;

/** The element that an extension stands for, if it is a cross-version extension or a part of one. */
function elementOf({ url }: JsonObject): string | undefined {
  return /^(\w+)(?:\[x\]|%5Bx%5D)?$/.exec(stringOf(url)?.replace(CROSS_VERSION, '') ?? '')?.[1];
}

export function hasCrossVersionParts(resource: JsonObject): boolean {
  return objectsOf(resource.extension).some(({ url }) => CROSS_VERSION.test(String(url)));
}

function textOf(value: Json | undefined, type = 'string'): string | undefined {
  const text = stringOf(value)?.trim();
  return text && isValidPrimitive(type, text, 'R4') ? text : undefined;
}

function codingOf({ system, version, code, display }: JsonObject): JsonObject | undefined {
  const coding = { system: textOf(system, 'uri'), version: textOf(version), code: textOf(code, 'code') };
  return coding.code ? compact({ ...coding, display: textOf(display) }) : undefined;
}

/** The well-formed part of a CodeableConcept, without the ids and extensions that belong to the definition. */
export function conceptOf(value: Json | undefined): JsonObject | undefined {
  if (!isObject(value)) return undefined;
  const written = objectsOf(value.coding);
  const coding: JsonObject[] = written.map(codingOf).filter((item) => !!item);
  const text = textOf(value.text) ?? (coding.length ? undefined : textOf(written[0]?.display));
  return coding.length || text ? compact({ coding, text }) : undefined;
}

/** The well-formed part of a quantity. A code that has no system is kept as the unit's text. */
export function quantityOf(value: Json | undefined): Amount | undefined {
  const amount = amountOf(value);
  if (!amount) return undefined;
  const system = textOf(amount.system, 'uri');
  const code = textOf(amount.code, 'code');
  const unit = textOf(amount.unit) ?? (system ? undefined : code);
  const others = Object.keys(amount).filter((key) => key !== 'value');
  const bare = withChanges(amount, Object.fromEntries(others.map((key) => [key, undefined])));
  return withChanges(bare, { unit, system: code && system, code: system && code });
}

/** Reads one level of a SpecimenDefinition, whether it is written as elements or as cross-version extensions. */
export class DefinitionPart {
  readonly #json: JsonObject;
  readonly #path: string;
  readonly #unread: string[];

  /** The paths of what cannot be understood are added to `unread`. */
  constructor(json: JsonObject, path: string, unread: string[]) {
    this.#json = json;
    this.#path = path;
    this.#unread = unread;
    if (objectsOf(json.modifierExtension).some((item) => !elementOf(item))) unread.push(`${path}modifierExtension`);
  }

  all<T>(name: string, read: (value: Json, path: string) => T | undefined): T[] {
    const json = this.#json;
    const isChoice = name === 'minimumVolume' || name === 'additive';
    const extensions = [...objectsOf(json.extension), ...objectsOf(json.modifierExtension)]
      .filter((extension) => elementOf(extension) === name)
      .map((extension) => choiceOf(extension, 'value')?.value ?? extension);
    const own = json[name] ?? (isChoice ? choiceOf(json, name)?.value : undefined);
    return [...listOf(own), ...extensions].flatMap((value, index, values) => {
      const path = this.#path + name + (Array.isArray(own) || values.length > 1 ? `[${index}]` : '');
      const result = read(value, path);
      if (result === undefined) this.#unread.push(path);
      return result === undefined ? [] : [result];
    });
  }

  parts(name: string): DefinitionPart[] {
    return this.all(name, (value, path) =>
      isObject(value) ? new DefinitionPart(value, `${path}.`, this.#unread) : undefined,
    );
  }

  concepts(name: string): JsonObject[] {
    return this.all(name, conceptOf);
  }

  text(name: string): string | undefined {
    return this.all(name, (value) => textOf(value))[0];
  }

  flag(name: string): boolean {
    return this.all(name, (value) => (typeof value === 'boolean' ? value : undefined))[0] ?? false;
  }

  /** A volume or a duration, which cannot be negative. */
  size(name: string): Amount | undefined {
    return this.all(name, sizeOf)[0];
  }
}

export function sizeOf(value: Json | undefined): Amount | undefined {
  const amount = quantityOf(value);
  return amount && amount.value >= 0 ? amount : undefined;
}
