import { oncePer } from '../../../fhir/lazy.js';
import type { Draft } from '../../../draft/index.js';
import type { Profile } from '../../../profile/model.js';
import { cellText } from '../../../sheets/cells/cell-text.js';
import { type Column, findColumn, loadColumns } from '../../../sheets/columns.js';
import type { FormState } from '../../../state/form-state.js';
import { translatorFor } from '../import/words.js';
import type { Tube } from './rack-grid.js';

/** What is printed on a tube, the likeliest first. */
const NAME_PATHS = ['container.identifier', 'container.device', 'identifier', 'accessionIdentifier'];

/** Reads the tubes of a table's rows. A row that has not changed is not read again. Lazy: see `whenLoaded`. */
export type TubeReader = (states: readonly FormState[], lang: string) => Tube[];

/** Rejects with an InputError if the profile has no such fields. */
export async function loadTubeReader(profile: Profile, positionField: string, rackField?: string): Promise<TubeReader> {
  const [positions, racks] = await loadColumns(profile, rackField ? [positionField, rackField] : [positionField]);
  const names = NAME_PATHS.flatMap((path) => findColumn(profile, path) ?? []);
  const read = oncePer(({ cursor }: Draft) => {
    const textOf = (column: Column | undefined): string => (column ? cellText(cursor.entry, column) : '');
    return { position: textOf(positions), rack: textOf(racks), name: names.map(textOf).find(Boolean) };
  });
  return (states, lang) =>
    states.map(({ draft }, row) => {
      const { position, rack, name } = read(draft);
      return { position, rack, row, name: name ?? translatorFor(lang)('rack.row', { row: row + 1 }) };
    });
}
