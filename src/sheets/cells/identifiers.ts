import { editChild, emit, type Entry, type Problem, setChildren } from '../../draft/index.js';
import { type JsonObject, objectOf } from '../../fhir/json.js';
import { targetTypesOf } from '../../profile/discriminator.js';
import type { Shape } from '../../profile/model.js';
import { childOf } from '../../typing/code-source.js';
import { cellsOf, plainText } from '../../typing/text.js';
import { retarget } from '../../typing/value-edits.js';
import { isNoTube } from '../racks.js';
import { type Cell, type CellRules, quotedIn, splitToken, unreadable } from './cell.js';

const ROUNDED = /^\d(?:[.,]\d+E\+?|E\+)\d+$/i;
const LINK = /^(?:([A-Z][A-Za-z]+)\/[A-Za-z\d.-]+(?:\/_history\/[\w.-]+)?|(?:https?:\/\/|urn:)[^\s|]+)$/;

export function holdsIdentifier({ type, element }: Shape): boolean {
  return type === 'Identifier' || /^(Identifier\.value|Specimen\.container\.device)$/.test(element.basePath);
}

/** Why the text cannot be an identifier. */
export function identifierProblem(text: string): Problem | undefined {
  if (ROUNDED.test(text)) return { id: 'sheet.rounded', args: { text } };
  if (isNoTube(text)) return { id: 'sheet.notATube', args: { text } };
  return cellsOf(text).length > 1 ? { id: 'typed.several' } : undefined;
}

/**
 * Nearly every row has identifiers of its own. Where there is nothing to keep and the profile adds nothing, one is
 * stored as if it had been loaded, which is several times faster than editing each of its parts.
 */
function storedIfPlain(entry: Entry, value: JsonObject): Entry | undefined {
  const { key, element, shape, marks } = entry;
  const isPlain = entry.value === undefined && !entry.changed?.size && !marks?.length && !shape.isConstrained;
  return isPlain ? { key, element, shape, made: true, value: Object.freeze(value) } : undefined;
}

function identifierOf(text: string, rules: CellRules): { system?: string; value: string } {
  const { system, value } = splitToken(text) ?? { system: rules.system, value: text };
  return Object.freeze(system ? { system, value } : { value });
}

/** Only the value changes, unless the text names a system. */
function writeIdentifier(entry: Entry, text: string, rules: CellRules): Entry {
  const identifier = identifierOf(text, rules);
  const hasSystem = (): boolean => !splitToken(text) && !!objectOf(emit(entry).value)?.system;
  return storedIfPlain(entry, identifier) ?? setChildren(entry, hasSystem() ? { value: identifier.value } : identifier);
}

export function readIdentifier(text: string, shape: Shape, rules: CellRules): Cell {
  const problem = identifierProblem(text);
  return problem
    ? unreadable(text, problem, shape, 'value')
    : { edit: (entry) => writeIdentifier(entry, plainText(text), rules) };
}

/** Reads a link (`Patient/1`), an identifier (`P-001`), a name, or a name and one of those: `Ann Lee <Patient/1>`. */
export function readReference(text: string, shape: Shape, rules: CellRules): Cell {
  const allows = (name: string): boolean => !!childOf(shape, name)?.max;
  const types = targetTypesOf(shape);
  const isLink = (target: string): boolean => {
    const [link, type] = LINK.exec(target) ?? [];
    return !!link && allows('reference') && (!type || !types.length || types.includes(type));
  };
  const [, name, inBrackets] = /^(?:(.+) )?<([^<>]+)>$/s.exec(text) ?? [];
  const target = plainText(inBrackets ?? text);
  const display = allows('display') ? name : undefined;
  if (isLink(target) || (inBrackets?.startsWith('#') && allows('reference')))
    return { edit: (entry) => retarget(entry, { reference: target, display }) };

  // Things have labels, where people and places may have names.
  const isLabel =
    !!splitToken(target) ||
    /^\S*\d\S*$/.test(target) ||
    !!rules.system ||
    !!childOf(shape, 'identifier')?.min ||
    (types.length > 0 && types.every((type) => /^(Specimen|Device|ServiceRequest|ProcedureRequest)$/.test(type)));
  const words = quotedIn(text);
  if (allows('display') && (words || !isLabel || !allows('identifier')))
    return { edit: (entry) => retarget(entry, { display: words ?? text }) };
  const problem = allows('identifier')
    ? identifierProblem(inBrackets ?? text)
    : { id: 'sheet.needsLink', args: { example: `${types[0] ?? 'Patient'}/123` } };
  if (problem) return unreadable(text, problem);
  return {
    edit: (entry) =>
      storedIfPlain(entry, { identifier: identifierOf(target, rules), ...(display && { display }) }) ??
      editChild(retarget(entry, { display }), 'identifier', (identifier) => writeIdentifier(identifier, target, rules)),
  };
}
