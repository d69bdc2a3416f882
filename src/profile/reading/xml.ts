import type { JsonObject, Resource } from '../../fhir/json.js';
import { whenLoaded } from '../../fhir/lazy.js';
import { excerpt } from '../../fhir/text-position.js';
import { FHIR_VERSIONS, fhirVersionOf, type FhirVersion } from '../../fhir/version.js';
import { FHIR_NAMESPACE, parseXmlDocument, type XmlNode } from '../../fhir/xml-document.js';
import { xmlSchema } from '../../fhir/xml-schema.js';
import { valueOf, xmlToJson, type XmlReading } from '../../fhir/xml-to-json.js';
import { loadRelease } from '../../releases/release.js';
import type { Content } from './content.js';

const WRAPPERS = /^(entry|resource|Bundle|StructureDefinition|ImplementationGuide|CapabilityStatement)$/;

/** Parses XML. Which elements are lists or numbers depends on the release, so the resource is made in a second step. */
export function xmlContent(text: string): Content {
  const root = parseXmlDocument(text);
  if (root.namespace !== FHIR_NAMESPACE || !/^[A-Z]/.test(root.name)) {
    const advice = `A resource's element is named after its type, and has xmlns="${FHIR_NAMESPACE}".`;
    const foreign = root.error(`The XML element ${excerpt(root.name)} is not a FHIR resource`, advice);
    const resemblesDefinition = /^(StructureDefinition|ValueSet|CodeSystem|Bundle)$/i.test(root.name);
    return { foreign, resemblesDefinition, read: () => Promise.reject(foreign) };
  }
  const declared = declaredVersion(root, 0);
  return {
    fhirVersion: declared,
    async read({ fhirVersion, onlyThatRelease, definitions }) {
      const supplied = (await definitions?.()) ?? [];
      const likely = [declared, fhirVersion, 'R4' as const, ...FHIR_VERSIONS.toReversed()];
      const candidates = fhirVersion && onlyThatRelease ? [fhirVersion] : new Set(likely);
      let best: XmlReading | undefined;
      for (const candidate of candidates) {
        const reading = candidate && (await readIn(root, candidate, supplied));
        if (reading && (!best || reading.misfits < best.misfits)) best = reading;
        if (best?.misfits === 0) break;
      }
      return best!.resource;
    },
  };
}

async function readIn(root: XmlNode, fhirVersion: FhirVersion, definitions: readonly Resource[]): Promise<XmlReading> {
  const release = await loadRelease(fhirVersion);
  const supplied = new Map<unknown, JsonObject>();
  for (const definition of definitions.filter(definesType)) {
    supplied.set(definition.type, definition).set(definition.url, definition);
  }
  const definitionOf = (type: string): JsonObject | undefined => release.structure(type) ?? supplied.get(type);
  return whenLoaded(() => xmlToJson(root, xmlSchema(definitionOf)));
}

function definesType(resource: Resource): boolean {
  return resource.resourceType === 'StructureDefinition' && resource.derivation !== 'constraint';
}

/** The `fhirVersion` of a conformance resource, or of the first one in a Bundle. */
function declaredVersion(node: XmlNode, depth: number): FhirVersion | undefined {
  if (node.name === 'fhirVersion') return fhirVersionOf(valueOf(node) ?? '');
  if (depth > 3 || !WRAPPERS.test(node.name)) return undefined;
  for (const child of node.content()) {
    const version = typeof child === 'string' ? undefined : declaredVersion(child, depth + 1);
    if (version) return version;
  }
  return undefined;
}
