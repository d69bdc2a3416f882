import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from '@tanstack/virtual-core';

const SPARE_ROWS = 3;

/** Says which rows of a scrolling grid are in view. All rows are as high as the header. */
export class Viewport {
  rowHeight = 32;
  readonly #virtualizer: Virtualizer<Element, Element>;
  readonly #sizes: ResizeObserver;
  #scroller?: Element;

  constructor(redraw: () => void, signal: AbortSignal) {
    this.#virtualizer = new Virtualizer<Element, Element>({
      count: 0,
      overscan: SPARE_ROWS,
      initialRect: { width: 0, height: innerHeight * 0.6 },
      getScrollElement: () => this.#scroller ?? null,
      estimateSize: () => this.rowHeight,
      observeElementRect,
      observeElementOffset,
      scrollToFn: elementScroll,
      onChange: redraw,
    });
    // The height follows the host's font size, and is greater on a touch screen.
    this.#sizes = new ResizeObserver(([header]) => {
      const height = header!.borderBoxSize[0]!.blockSize;
      if (!height || Math.abs(height - this.rowHeight) < 0.01) return;
      this.rowHeight = height;
      this.#virtualizer.measure();
    });
    signal.addEventListener('abort', this.#virtualizer._didMount());
    signal.addEventListener('abort', () => this.#sizes.disconnect());
  }

  /** How many rows a key that turns the page moves by. */
  get pageRows(): number {
    return Math.max(1, Math.round(this.#scroller!.clientHeight / this.rowHeight) - 1);
  }

  /** The positions to draw, from the top: those in view, and those that are `kept` wherever they are. */
  positions(count: number, kept: readonly number[]): number[] {
    const virtualizer = this.#virtualizer;
    if (count !== virtualizer.options.count) virtualizer.setOptions({ ...virtualizer.options, count });
    const wanted = [...virtualizer.getVirtualIndexes(), ...kept].filter(
      (position) => position >= 0 && position < count,
    );
    return [...new Set(wanted)].sort((a, b) => a - b);
  }

  attach(scroller: Element, header: Element): void {
    if (scroller === this.#scroller) return;
    this.#scroller = scroller;
    this.#sizes.observe(header);
    this.#virtualizer._willUpdate();
  }
}
