import {
  addEntry,
  clear,
  editChild,
  emit,
  entriesOf,
  type Entry,
  fixedValueOf,
  freshKey,
  setChildren,
  setEntries,
  setText,
} from '../draft/index.js';
import { UCUM } from '../fhir/canonical.js';
import { objectOf } from '../fhir/json.js';
import type { ElementNode } from '../profile/model.js';
import type { Concept } from '../terminology/terminology.js';
import { childOf } from './code-source.js';

/** A coding in place of whatever the entry held. What the profile fixes is left for the draft to write. */
export function writeCoding(entry: Entry, { system, code, display, version }: Concept): Entry {
  const fixed = objectOf(fixedValueOf(entry)) ?? {};
  const needs = (name: string): boolean => !!childOf(entry.shape, name)?.min && !fixed[name];
  return setChildren(clear(entry), {
    system,
    version: needs('version') ? version : undefined,
    code,
    display: fixed.display ? undefined : (display ?? (needs('display') ? code : undefined)),
  });
}

/** Replaces the first coding. Further ones stay in sight, and loaded words stay unless they described the old one. */
export function writeConcept(entry: Entry, concept: Concept, slice: ElementNode | undefined): Entry {
  const coding = childOf(entry.shape, 'coding')!;
  const text = childOf(entry.shape, 'text')!;
  const [old] = entriesOf(entry, coding).filter((item) => emit(item).hasContent);
  const { system, code } = objectOf(old && emit(old).value) ?? {};
  if (system === concept.system && code === concept.code) return setEntries(entry, 'coding', (all) => all);
  const key = freshKey();
  const added = addEntry(entry, slice ?? coding, key, (item) => writeCoding(item, concept));
  const replaced = setEntries(added, 'coding', (all) => {
    const others = all.filter((item) => item.key !== key && item !== old && emit(item).hasContent);
    return [all.find((item) => item.key === key)!, ...others];
  });
  const [words] = entriesOf(entry, text);
  if (words && !old && !words.changed) return replaced;
  return setChildren(replaced, { text: text.min ? (concept.display ?? concept.code) : undefined });
}

/** Points somewhere else. Nothing that described the old target stays; extensions do. */
export function retarget(entry: Entry, parts: { reference?: string; display?: string; identifier?: string }): Entry {
  const { reference, display, identifier } = parts;
  const bare = setChildren(
    setEntries(entry.problem ? clear(entry) : entry, 'identifier', () => []),
    { reference, display, type: undefined },
  );
  return identifier
    ? editChild(bare, 'identifier', (item) => editChild(item, 'value', (value) => setText(value, identifier)))
    : bare;
}

/** Words in place of a concept's codings. */
export function writeWords(entry: Entry, text: string): Entry {
  return setChildren(
    setEntries(entry, 'coding', () => []),
    { text },
  );
}

/** A unit with no code is only text. A name for it that the profile fixes is left for the draft to write. */
export function writeUnit(entry: Entry, unit: string, code?: string, system = UCUM): Entry {
  return setChildren(entry, {
    unit: objectOf(fixedValueOf(entry))?.unit ? undefined : unit,
    system: code && system,
    code,
  });
}
