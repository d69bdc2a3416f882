/** A map by address that reports each change. */
class Watched<Value> {
  readonly #values = new Map<string, Value | undefined>();
  readonly #onChange: (address: string) => void;

  constructor(onChange: (address: string) => void) {
    this.#onChange = onChange;
  }

  /** `initial` is kept as the value if there is none yet. */
  get(address: string, initial?: Value): Value | undefined {
    if (initial !== undefined && !this.#values.has(address)) this.#values.set(address, initial);
    return this.#values.get(address);
  }

  set(address: string, value: Value | undefined): void {
    if (value === this.#values.get(address)) return;
    this.#values.set(address, value);
    this.#onChange(address);
  }
}

/** What one element has open of one record, and where the user has been. Setting any of it draws that value again. */
export class ViewState {
  readonly #revisions = new Map<string, number>();
  readonly #redraw: () => void;
  #seeking?: string;

  readonly #outdate = (address: string): void => {
    // A contained resource is drawn at its reference, which is not among its parents, so all is drawn again.
    const steps = address.startsWith('.contained') ? [''] : address.split('.');
    const outdated = steps.length > 1 ? steps.slice(1).map((_, index) => steps.slice(0, index + 2).join('.')) : ['*'];
    for (const key of outdated) this.#revisions.set(key, (this.#revisions.get(key) ?? 0) + 1);
    this.#redraw();
  };

  readonly unfolded = new Watched<boolean>(this.#outdate);
  /** Values whose further parts are shown. */
  readonly expanded = new Watched<boolean>(this.#outdate);
  /** Values that the user has left, so that their errors show. */
  readonly left = new Watched<true>(this.#outdate);
  /** Why a chosen file was not taken. */
  readonly refusals = new Watched<string>(this.#outdate);
  /** How many rows of a long list are drawn, by the list's key. */
  readonly rowLimits = new Watched<number>(this.#outdate);

  // Drawing fills these two. A field that has come into sight stays, and a text area stays one, so the caret is safe.
  readonly inSight = new Map<string, boolean>();
  readonly multiline = new Set<string>();

  constructor(redraw: () => void) {
    this.#redraw = redraw;
  }

  /** A path whose rows are to be unfolded. */
  get seeking(): string | undefined {
    return this.#seeking;
  }

  seek(path: string | undefined): void {
    this.#seeking = path;
    if (path) this.#outdate('');
  }

  /** Grows whenever the value at this address, or one inside it, must be drawn again. */
  revisionAt(address: string): number {
    return (this.#revisions.get('*') ?? 0) + (this.#revisions.get(address) ?? 0);
  }
}
