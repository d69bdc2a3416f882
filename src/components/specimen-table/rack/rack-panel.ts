import { readRackSize } from '../../../sheets/rack-layout.js';
import type { SheetIssue } from '../../../sheets/model.js';
import type { TableController } from '../table-controller.js';
import { RackView } from './rack-view.js';
import { rackStyles } from './rack.styles.js';
import { loadTubeReader } from './tubes.js';

/** Draws the rack of the table's rows as they are. `remarks` are those of the last import. Lazy. */
export type RackPanel = (remarks: readonly SheetIssue[]) => unknown;

/** Rejects with an InputError if the profile lacks the host's fields. */
export async function openRack(table: TableController, focusGrid: () => void): Promise<RackPanel> {
  const { element, blank, lang } = table;
  const readTubes = await loadTubeReader(blank.profile, element.positionField!, element.rackField ?? undefined);
  const { adoptedStyleSheets } = element.shadowRoot!;
  if (!adoptedStyleSheets.includes(rackStyles.styleSheet!))
    element.shadowRoot!.adoptedStyleSheets = [...adoptedStyleSheets, rackStyles.styleSheet!];
  const view = new RackView(table.redraw);
  return (remarks) => {
    const { rows, active } = table.state;
    return view.render({
      tubes: readTubes(
        rows.map(({ state }) => state),
        lang,
      ),
      unread: remarks.flatMap(({ args }) =>
        args?.place ? { position: String(args.place), text: String(args.text) } : [],
      ),
      size: readRackSize(element.rackSize ?? ''),
      lang,
      goToRow(index) {
        table.dispatch({ type: 'select', active: { key: rows[index]!.key, column: active.column } });
        focusGrid();
      },
    });
  };
}
