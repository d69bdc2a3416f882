import { extensionsOf } from '../../fhir/json.js';
import { isValidPrimitive, jsonTypeOf, NOT_IN_URI } from '../../fhir/primitives.js';
import type { FhirVersion } from '../../fhir/version.js';
import type { Shape } from '../../profile/model.js';
import type { Node, Rule } from '../node.js';
import { excerpt, type Run } from '../run.js';

const MAX_STRING_LENGTH = 1024 * 1024;
const URI_TYPES = /^(uri|url|canonical|oid|uuid)$/;
const TEXT_TYPES = /^(string|markdown)$/;
// eslint-disable-next-line no-control-regex
const CONTROL_CHARACTER = /[\0-\x08\v\f\x0e-\x1f]/;

/** The format that a URI breaks, if any. Whatever its type, one that is a URN of an OID or a UUID must be a real one. */
function brokenUriFormat(type: string, uri: string, version: FhirVersion): string | undefined {
  const kind = /^(?:urn:)?(oid|uuid):/.exec(uri)?.[1];
  if (!kind) return type === 'canonical' && !/^(#|[a-z][\w+.-]*:.)/.test(uri) ? type : undefined;
  const urn = uri.replace(/[#|].*/, '');
  // No OID this short identifies anything, except below the arc 1.3.
  const tooShort =
    kind === 'oid' && urn.lastIndexOf('.') < 'urn:oid:1.2.3'.length - 1 && !urn.startsWith('urn:oid:1.3');
  return tooShort || !isValidPrimitive(kind, urn, version) ? kind : undefined;
}

function checkText(node: Node, text: string, type: string, run: Run): void {
  if (type === 'string' && text.length > MAX_STRING_LENGTH)
    run.error(node, 'too-long', 'tooLong', { max: MAX_STRING_LENGTH });
  else if (CONTROL_CHARACTER.test(text)) run.warn(node, 'value', 'controlCharacters');
  else if (type === 'string' && text.trim().length < text.length)
    run.warn(node, 'value', text.trim() ? 'outerSpaces' : 'onlySpaces');
}

/** Whether this is the `url` by which others name a profile, a value set or their like. All of those have a publisher. */
function isCanonicalUrl({ key, parent }: Node): boolean {
  return (
    key === 'url' && parent?.shape.kind === 'resource' && parent.shape.children.some(({ name }) => name === 'publisher')
  );
}

function checkUri(node: Node, uri: string, run: Run): void {
  const character = uri.startsWith('data:') ? undefined : NOT_IN_URI.exec(uri)?.[0];
  if (isCanonicalUrl(node) && !/^[a-z][\w+.-]*:./i.test(uri)) run.error(node, 'value', 'format.canonical');
  // The reference validator refuses these characters only in a narrative's links.
  else if (character) run.warn(node, 'value', 'uriCharacter', { character, escape: encodeURI(character) });
}

/** A primitive may have extensions in place of its value, unless the profile says otherwise. */
function checkValueless(node: Node, run: Run): void {
  const { limits, binding } = node.shape;
  const alternatives = limits.valueAlternatives;
  if (limits.mustHaveValue || binding?.strength === 'required') run.error(node, 'required', 'valueRequired');
  else if (alternatives?.every((url) => !extensionsOf(node.extras, url).length)) {
    run.error(node, 'required', 'valueAlternatives', { extensions: alternatives.join(', ') });
  }
}

function formatMessage(type: string, text: string, version: FhirVersion): string {
  const lacksZone = (type === 'dateTime' || type === 'instant') && isValidPrimitive('instant', `${text}Z`, version);
  return `format.${lacksZone ? 'zone' : type}`;
}

/** The type that a release states for an id does not always say what it allows. */
function typeOf({ element, type, library }: Shape): string {
  if (element.basePath === 'Resource.id') return 'id';
  if (element.basePath !== 'Element.id') return type;
  return library.fhirVersion === 'R5' && !/(^ElementDefinition|\.element)\.id$/.test(element.id) ? 'id' : 'string';
}

/** A primitive has the right JSON type and the format of its FHIR type. */
export const primitiveRule: Rule = (shape) => {
  if (shape.kind !== 'primitive') return undefined;
  const type = typeOf(shape);
  const version = shape.library.fhirVersion;
  const jsonType = jsonTypeOf(type);
  const isUri = URI_TYPES.test(type);
  const isText = TEXT_TYPES.test(type);

  return (node, run) => {
    const { value } = node;
    if (value === undefined) return checkValueless(node, run);
    if (typeof value !== jsonType)
      return run.error(node, 'structure', `jsonType.${jsonType}`, { value: excerpt(value) });
    const text = node.digits ?? String(value);
    if (!text) return run.error(node, 'value', 'emptyText');
    if (isText) return checkText(node, text, type, run);
    const broken = isValidPrimitive(type, text, version) ? isUri && brokenUriFormat(type, text, version) : type;
    if (broken) run.error(node, 'value', formatMessage(broken, text, version), { value: excerpt(text) });
    else if (isUri) checkUri(node, text, run);
  };
};
