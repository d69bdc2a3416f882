import { editChild, type Entry } from '../../draft/index.js';
import { deepEqual, type Json, type JsonObject, objectsOf } from '../../fhir/json.js';
import { collectedType, type Requirements, type Tube } from '../definition.js';
import { tubeFields, tubeOf, typesOf } from '../tubes.js';
import { containerRows, type ContainerRow, editDetails, isElsewhere, usesDevice, withNewRow } from './rows.js';
import { fillIn, jsonOf, putValue } from './values.js';

function fieldsFor(requirements: Requirements, tube: Tube, row: ContainerRow): JsonObject {
  return tubeFields(requirements).get(tube)![usesDevice(row) ? 'device' : 'container'];
}

/** Says what a container leaves unsaid about its tube. */
export function describeAs(root: Entry, row: ContainerRow, requirements: Requirements, tube: Tube): Entry {
  const fields = fieldsFor(requirements, tube, row);
  return Object.keys(fields).length ? editDetails(root, row, (entry) => fillIn(entry, fields)) : root;
}

function addTube(root: Entry, requirements: Requirements, tube: Tube): Entry {
  const added = withNewRow(root);
  const filled = added && describeAs(added.root, added.row, requirements, tube);
  return filled && filled !== added.root ? filled : root;
}

/** Whether it is surely this tube: it has the tube's type, or says nothing of itself that the tube does not. */
function isTube(row: ContainerRow, requirements: Requirements, tube: Tube): boolean {
  if (typesOf(row).length) return !!tube.type;
  const fields = fieldsFor(requirements, tube, row);
  return Object.entries(row.device ?? row.json).every(
    ([key, value]) =>
      !/^(description|capacity|additive\w+|displayName|name|property|definition)$/.test(key) ||
      deepEqual(value, fields[key]),
  );
}

/** Adds what the definition says and the specimen lacks. Returns the same entry if that is nothing. Lazy. */
export function prefill(start: Entry, requirements: Requirements): Entry {
  const [preferred] = requirements.tubes;
  const rows = containerRows(start);
  const inUse = rows[0] && tubeOf(requirements, rows[0]);
  let root = fillIn(start, { type: collectedType(requirements, inUse ?? preferred) });

  let gainsMethod = false;
  const withMethod = editChild(root, 'collection', (collection) => {
    const filled = fillIn(collection, { method: requirements.methods[0] });
    gainsMethod = filled !== collection;
    return filled;
  });
  if (gainsMethod) root = withMethod;

  if (!rows.length) return preferred ? addTube(root, requirements, preferred) : root;
  for (const row of rows) {
    const tube = tubeOf(requirements, row, inUse);
    if (tube && isTube(row, requirements, tube)) root = describeAs(root, row, requirements, tube);
  }
  return root;
}

/** The type is replaced. Of the rest, what a tube wrote is replaced, and what the user wrote stays. */
function retube(start: Entry, fields: JsonObject, ofAnyTube: readonly JsonObject[]): Entry {
  const json = jsonOf(start);
  const cleared = Object.keys(json).reduce((entry, key) => {
    const written = ofAnyTube.flatMap((other) => other[key] ?? []);
    const isOurs = (value: Json | undefined): boolean => written.some((other) => deepEqual(other, value));
    if (key !== 'property') return key === 'type' || isOurs(json[key]) ? putValue(entry, key, undefined) : entry;
    const own = objectsOf(json.property).filter((property) => !isOurs(property));
    return putValue(entry, key, [...objectsOf(fields.property), ...own]);
  }, start);
  return fillIn(cleared, fields);
}

/** Turns the containers of one tube into another, with their identifiers and amounts. Lazy. */
export function switchTube(start: Entry, requirements: Requirements, from: Tube | undefined, to: Tube): Entry {
  const [before, after] = [collectedType(requirements, from), collectedType(requirements, to)];
  const followsTube = from && !deepEqual(before, after) && deepEqual(jsonOf(start).type, before);
  let root = followsTube ? putValue(start, 'type', after) : start;
  const rows = containerRows(root).filter((row) => !isElsewhere(row));
  const ofFrom = rows.filter((row) => tubeOf(requirements, row, from) === from);
  // With no tube of the definition in use, the choice is about the first container alone.
  const switched = from ? ofFrom : ofFrom.slice(0, 1);
  if (!switched.length) return containerRows(root).length ? root : addTube(root, requirements, to);
  for (const row of switched) {
    const ofAnyTube = requirements.tubes.map((tube) => fieldsFor(requirements, tube, row));
    const fields = fieldsFor(requirements, to, row);
    if (row.device || !usesDevice(row) || Object.keys(fields).length)
      root = editDetails(root, row, (entry) => retube(entry, fields, ofAnyTube));
  }
  return root;
}
