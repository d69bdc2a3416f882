import {
  addEntry,
  childElement,
  containedIn,
  type Edit,
  editChild,
  editEntry,
  type Entry,
  freshKey,
  referenceTo,
  setChildren,
  setJson,
} from '../../draft/index.js';
import { objectOf } from '../../fhir/json.js';
import { type Container, containersOf } from '../containers.js';
import { freeDeviceId } from '../devices.js';
import { entriesNamed, jsonOf, memberWithRoom } from './values.js';

/** A container in a draft. Unlike the resource, a draft has empty ones too. */
export interface ContainerRow extends Container {
  readonly entry: Entry;
}

export function containerRows(root: Entry): ContainerRow[] {
  const entries = entriesNamed(root, 'container');
  const containers = containersOf({ container: entries.map(jsonOf), contained: containedIn(root).map(jsonOf) });
  return containers.map((container, index) => ({ ...container, entry: entries[index]! }));
}

/** Adds an empty container. Undefined if the profile allows no more. */
export function withNewRow(root: Entry): { root: Entry; row: ContainerRow } | undefined {
  const member = memberWithRoom(root, 'container');
  if (!member) return undefined;
  const key = freshKey();
  const next = addEntry(root, member, key);
  return { root: next, row: containerRows(next).find(({ entry }) => entry.key === key)! };
}

export function usesDevice({ entry }: ContainerRow): boolean {
  return !!childElement(entry, 'device');
}

/** Whether it is a Device that is kept elsewhere, so that this record cannot say what kind it is. */
export function isElsewhere(row: ContainerRow): boolean {
  return !row.device && Object.keys(objectOf(row.json.device) ?? {}).length > 0;
}

export function mayContainDevice(root: Entry, { entry }: ContainerRow): boolean {
  const aggregation = childElement(entry, 'device')?.shapes[0]?.aggregation ?? [];
  return !!memberWithRoom(root, 'contained') && (!aggregation.length || aggregation.includes('contained'));
}

/** Edits what says which container it is: the container itself, or in R5 its Device, which is made if need be. */
export function editDetails(root: Entry, row: ContainerRow, edit: Edit): Entry {
  const editIfChanged = (entry: Entry): Entry => {
    const next = edit(entry);
    return next === entry ? root : editEntry(root, entry, () => next);
  };
  if (!usesDevice(row)) return editIfChanged(row.entry);
  const contained = containedIn(root);
  if (row.device) return editIfChanged(contained.find((entry) => jsonOf(entry).id === row.device!.id)!);
  if (isElsewhere(row) || !mayContainDevice(root, row)) return root;
  const id = freeDeviceId(new Set(contained.map(referenceTo)));
  const withDevice = addEntry(root, memberWithRoom(root, 'contained')!, freshKey(), (entry) =>
    edit(setJson(entry, { resourceType: 'Device', id })),
  );
  return editEntry(withDevice, row.entry, (container) =>
    editChild(container, 'device', (reference) => setChildren(reference, { reference: `#${id}` })),
  );
}
