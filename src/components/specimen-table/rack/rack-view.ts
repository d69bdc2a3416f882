import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import {
  fittingSize,
  indexOfPosition,
  layOut,
  MAX_SIDE,
  type RackSize,
  rackOf,
  readRackSize,
  USUAL_SIZES,
} from '../../../sheets/rack-layout.js';
import { groupedSelect } from '../import/choices.js';
import { firstOf, type Translate, translatorFor } from '../import/words.js';
import { describePlace, rackGrid, type RackGridSetup, type Tube } from './rack-grid.js';

const LISTED = 8;

export interface RackSetup {
  /** One for each row of the table. */
  readonly tubes: readonly Tube[];
  /** The places at which a scanner has read no tube, with what it wrote. */
  readonly unread: readonly { readonly position: string; readonly text: string }[];
  /** The host's size. Default: a usual one that holds the tubes. */
  readonly size?: RackSize;
  readonly lang: string;
  readonly goToRow: (row: number) => void;
}

const sizeText = ({ rows, columns }: RackSize): string => `${rows} × ${columns}`;

/** One rack at a time, with its tubes, empty places and clashes. */
export class RackView {
  readonly #redraw: () => void;
  #rack?: string;
  #size?: RackSize;
  #active = 0;
  /** The row that was last gone to, so that a clash leads to each of its rows in turn. */
  #opened?: number;

  constructor(redraw: () => void) {
    this.#redraw = redraw;
  }

  render(setup: RackSetup): TemplateResult {
    const translate = translatorFor(setup.lang);
    const placed = setup.tubes.filter(({ position }) => position);
    const racks = [...new Set(placed.map(rackOf))];
    const rack = racks.find((name) => name === this.#rack) ?? racks[0] ?? '';
    const tubes = placed.filter((tube) => rackOf(tube) === rack);
    // A scanner's warning does not say which of several racks it is about.
    const unread = racks.length > 1 ? [] : setup.unread;
    const size = this.#size ?? setup.size ?? fittingSize([...tubes, ...unread]);
    const { places, outside } = layOut(tubes, size);
    const grid: RackGridSetup = {
      size,
      places,
      unread: new Map(unread.map(({ position, text }) => [indexOfPosition(position, size) ?? -1, text])),
      active: Math.min(this.#active, places.length - 1),
      translate,
      onFocus: (index) => {
        this.#active = index;
        this.#redraw();
      },
      onOpen: (index) => {
        const rows = places[index]!.map(({ row }) => row);
        if (rows.length) setup.goToRow((this.#opened = rows[(rows.indexOf(this.#opened!) + 1) % rows.length]!));
      },
    };
    const clashes = places.flatMap(({ length }, index) => (length > 1 ? index : []));
    const taken = places.filter(({ length }) => length).length;
    const counts = { taken, empty: places.length - taken, clashes: clashes.length };
    const note = (severity: string, text: string): TemplateResult =>
      html`<div class="message ${severity} icon icon-alert">${text}</div>`;
    const list = (severity: string, messageId: string, names: readonly string[]): unknown =>
      names.length ? note(severity, translate(messageId, { tubes: firstOf(names, LISTED) })) : nothing;
    return html`<div class="rack" part="rack">
      <div class="rack-bar">
        ${racks.some(Boolean) ? this.#rackSelect(racks, rack, translate) : nothing}
        ${this.#sizeControls(size, translate)}
        <span role="status">${translate('rack.summary', counts)}</span>
      </div>
      <div class="rack-scroller">${rackGrid(grid)}</div>
      <div class="hint" aria-hidden="true">${describePlace(grid, grid.active)}</div>
      ${clashes.slice(0, LISTED).map((index) => note('error', describePlace(grid, index)))}
      ${list(
        'warning',
        'rack.outside',
        outside.map(({ name, position }) => `${name} (${position})`),
      )}
      ${list(
        'information',
        'rack.unplaced',
        setup.tubes.flatMap(({ name, position }) => (position ? [] : name)),
      )}
    </div>`;
  }

  #rackSelect(racks: readonly string[], value: string, translate: Translate): TemplateResult {
    const choices = racks.map((name) => ({ value: name, label: name || translate('rack.unnamed') }));
    const onSelect = (name: string): void => {
      this.#rack = name;
      this.#redraw();
    };
    return html`<label
      >${translate('rack.title')} ${groupedSelect({ id: 'rack-name', value, groups: [{ choices }], onSelect })}</label
    >`;
  }

  #sizeControls(size: RackSize, translate: Translate): TemplateResult {
    const resize = (text: string): void => {
      this.#size = readRackSize(text) ?? size;
      this.#redraw();
    };
    const side = (name: keyof RackSize): TemplateResult =>
      html`<label
        >${translate(`rack.${name}`)}
        <input
          type="number"
          min="1"
          max=${MAX_SIDE}
          .value=${live(String(size[name]))}
          @change=${(event: Event) => resize(sizeText({ ...size, [name]: (event.target as HTMLInputElement).value }))}
      /></label>`;
    const choices = USUAL_SIZES.map(sizeText).map((value) => ({ value, label: value }));
    return html`<label
        >${translate('rack.size')}
        ${groupedSelect({ id: 'rack-size', value: sizeText(size), groups: [{ choices }], onSelect: resize })}</label
      >${side('rows')}${side('columns')}`;
  }
}
