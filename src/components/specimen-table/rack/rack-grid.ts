import { html, type TemplateResult } from 'lit';
import { columnLetter } from '../../../sheets/model.js';
import { nameOfPlace, type Placed, type RackSize } from '../../../sheets/rack-layout.js';
import { firstOf, type Translate } from '../import/words.js';

const NAMED_TUBES = 4;

export interface Tube extends Placed {
  /** Its index in the table's `value`. */
  readonly row: number;
  /** Its identifier, or else its row. */
  readonly name: string;
}

export interface RackGridSetup {
  readonly size: RackSize;
  readonly places: readonly (readonly Tube[])[];
  /** By a place's index, what the scanner wrote there in place of a tube. */
  readonly unread: ReadonlyMap<number, string>;
  /** The index of the place that Tab leads to. */
  readonly active: number;
  readonly translate: Translate;
  readonly onFocus: (index: number) => void;
  readonly onOpen: (index: number) => void;
}

export function describePlace({ size, places, unread, translate }: RackGridSetup, index: number): string {
  const place = nameOfPlace(index, size);
  const names = places[index]!.map(({ name }) => name);
  const text = unread.get(index);
  if (!names.length) return text ? translate('rack.unread', { place, text }) : translate('rack.empty', { place });
  return translate(names.length > 1 ? 'rack.clash' : 'rack.taken', { place, tubes: firstOf(names, NAMED_TUBES) });
}

/** The place that a key leads to from the active one, as the ARIA grid pattern has it. */
function targetOf({ key, ctrlKey, currentTarget }: KeyboardEvent, { size, active }: RackGridSetup): number | undefined {
  const { rows, columns } = size;
  const [row, column] = [Math.floor(active / columns), active % columns];
  const right = (currentTarget as Element).matches(':dir(rtl)') ? -1 : 1;
  const targets: Record<string, [row: number, column: number]> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - right],
    ArrowRight: [row, column + right],
    PageUp: [0, column],
    PageDown: [rows, column],
    Home: [ctrlKey ? 0 : row, 0],
    End: [ctrlKey ? rows : row, columns],
  };
  const within = (at: number, count: number): number => Math.max(0, Math.min(count - 1, at));
  const target = targets[key];
  return target && within(target[0], rows) * columns + within(target[1], columns);
}

function onKey(event: KeyboardEvent, setup: RackGridSetup): void {
  const target = targetOf(event, setup);
  if (target !== undefined) (event.currentTarget as Element).querySelectorAll<HTMLElement>('.place')[target]!.focus();
  else if (event.key === 'Enter' || event.key === ' ') setup.onOpen(setup.active);
  else return;
  event.preventDefault();
  event.stopPropagation();
}

function placeView(setup: RackGridSetup, index: number): TemplateResult {
  const tubes = setup.places[index]!;
  const unread = setup.unread.get(index);
  const kind = tubes.length > 1 ? 'clash' : tubes.length ? 'taken' : unread ? 'unread' : 'empty';
  const label = describePlace(setup, index);
  return html`<td
    class="place ${kind}"
    part="place place-${kind}"
    role="gridcell"
    data-place=${nameOfPlace(index, setup.size)}
    tabindex=${index === setup.active ? 0 : -1}
    aria-label=${label}
    title=${label}
    @focus=${() => setup.onFocus(index)}
    @click=${() => setup.onOpen(index)}
  >
    ${kind === 'clash' ? html`<b data-count=${tubes.length}></b>` : html`<span><bdi>${tubes[0]?.name ?? unread}</bdi></span>`}
  </td>`;
}

export function rackGrid(setup: RackGridSetup): TemplateResult {
  const { rows, columns } = setup.size;
  const times = (count: number, draw: (at: number) => TemplateResult): TemplateResult[] =>
    Array.from({ length: count }, (_, at) => draw(at));
  return html`<table
    role="grid"
    aria-label=${setup.translate('rack.title')}
    aria-readonly="true"
    @keydown=${(event: KeyboardEvent) => onKey(event, setup)}
  >
    <tr>
      <td></td>
      ${times(columns, (column) => html`<th scope="col">${column + 1}</th>`)}
    </tr>
    ${times(
      rows,
      (row) =>
        html`<tr>
          <th scope="row">${columnLetter(row)}</th>
          ${times(columns, (column) => placeView(setup, row * columns + column))}
        </tr>`,
    )}
  </table>`;
}
