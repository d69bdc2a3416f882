import { type Json, type JsonObject, objectOf, objectsOf, stringOf } from '../fhir/json.js';

/** A CodeableConcept in words. */
export function nameOf(concept: Json | undefined): string {
  const { text, coding } = objectOf(concept) ?? {};
  const codings = objectsOf(coding);
  return stringOf(text ?? codings.find(({ display }) => display)?.display ?? codings[0]?.code) ?? '';
}

function namesOf({ text, coding }: JsonObject): string[] {
  return [text, ...objectsOf(coding).map(({ display }) => display)].flatMap(
    (name) => stringOf(name)?.trim().toLowerCase() || [],
  );
}

/** Codes decide where both use one code system. Otherwise names do. */
export function sameConcept(a: JsonObject, b: JsonObject): boolean {
  const comparable = objectsOf(a.coding).flatMap(({ system, code }) =>
    objectsOf(b.coding)
      .filter((other) => code && other.code && other.system === system)
      .map((other) => other.code === code),
  );
  return comparable.length ? comparable.includes(true) : namesOf(a).some((name) => namesOf(b).includes(name));
}
