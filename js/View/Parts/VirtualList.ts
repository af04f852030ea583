/**
 * A scrolling list of which only the rows in view exist. Chromium caps an element's height, and scrolls coarsely
 * well before that, so a list past TALLEST is laid over a shorter track and keeps its own exact offset.
 */
import { element } from "./dom.ts";

export const ROW_HEIGHT = 28;
/** In device pixels. */
const TALLEST = 8_000_000;
const OVERSCAN = 3;

export interface RowSource<Row extends { element: HTMLElement }> {
  count(): number;
  /** An item keeps its element for as long as it is in view, wherever it moves. */
  keyAt(index: number): string | number;
  create(): Row;
  fill(row: Row, index: number): void;
  /** Called after each drawing with the range of rows that exist. */
  onDrawn?(from: number, to: number): void;
}

export class VirtualList<Row extends { element: HTMLElement }> {
  /** The rows' container, which is as tall as the scroll bar takes the list to be. */
  readonly track = element("div", { class: "virtual-track", role: "presentation" });
  private readonly window = element("div", { class: "virtual-window", role: "presentation" });
  private rows = new Map<string | number, Row>();
  private readonly spare: Row[] = [];
  private exactOffset = 0;
  private scrollTop = 0;
  private trackHeight = 0;
  private viewHeight: number;
  private readonly resizes: ResizeObserver;

  /** `headerHeight` is what a sticky header takes from the top of the view. */
  constructor(
    private readonly scroller: HTMLElement,
    private readonly source: RowSource<Row>,
    headerHeight = 0,
  ) {
    // Until it has been measured, the screen's height is sure to be enough, and asking for it needs no layout.
    this.viewHeight = innerHeight;
    this.track.append(this.window);
    scroller.append(this.track);
    scroller.addEventListener("scroll", () => this.followScrollBar() && this.draw(), { passive: true });
    scroller.addEventListener("wheel", (event) => this.onWheel(event), { passive: false });
    this.resizes = new ResizeObserver(() => {
      if (scroller.clientHeight === 0) return;
      this.viewHeight = Math.max(ROW_HEIGHT, scroller.clientHeight - headerHeight);
      this.draw();
    });
    this.resizes.observe(scroller);
  }

  /** How far the list is scrolled, in pixels of rows. */
  get offset(): number {
    this.followScrollBar();
    return this.exactOffset;
  }

  get rowsPerPage(): number {
    return Math.max(1, Math.floor(this.viewHeight / ROW_HEIGHT));
  }

  /** Where a row is within the track. */
  topOf(index: number): number {
    return this.isScaled ? this.scrollTop + index * ROW_HEIGHT - this.exactOffset : index * ROW_HEIGHT;
  }

  elementAt(index: number): HTMLElement | undefined {
    return index < 0 || index >= this.source.count() ? undefined : this.rows.get(this.source.keyAt(index))?.element;
  }

  reveal(index: number): void {
    const top = index * ROW_HEIGHT;
    this.draw(Math.min(top, Math.max(this.offset, top + ROW_HEIGHT - this.viewHeight)));
  }

  /** Draws the rows as they are now, scrolled to `offset`. */
  draw(offset = this.offset): void {
    const count = this.source.count();
    this.trackHeight = Math.min(count * ROW_HEIGHT, Math.floor(TALLEST / devicePixelRatio));
    this.track.style.blockSize = `${this.trackHeight}px`;
    const wanted = Math.max(0, Math.min(offset, this.range));
    const scrollTop = this.range && (wanted * this.trackRange) / this.range;
    if (wanted !== this.exactOffset || Math.abs(scrollTop - this.scrollTop) >= 2) {
      this.scroller.scrollTop = scrollTop;
      this.scrollTop = this.scroller.scrollTop;
    }
    this.exactOffset = wanted;
    const from = Math.max(0, Math.floor(wanted / ROW_HEIGHT) - OVERSCAN);
    const to = Math.min(count, Math.ceil((wanted + this.viewHeight) / ROW_HEIGHT) + OVERSCAN);
    this.window.style.insetBlockStart = `${this.topOf(from)}px`;
    this.drawRange(from, to);
    this.source.onDrawn?.(from, to);
  }

  dispose(): void {
    this.resizes.disconnect();
  }

  private get range(): number {
    return Math.max(0, this.source.count() * ROW_HEIGHT - this.viewHeight);
  }

  private get trackRange(): number {
    return Math.max(0, this.trackHeight - this.viewHeight);
  }

  private get isScaled(): boolean {
    return this.trackHeight < this.source.count() * ROW_HEIGHT;
  }

  private followScrollBar(): boolean {
    const scrollTop = this.trackHeight && this.scroller.scrollTop;
    if (scrollTop === this.scrollTop) return false;
    this.scrollTop = scrollTop;
    // The end of the track can be a fraction of a pixel short, which scaling would turn into a hidden last row.
    const fraction = scrollTop >= this.trackRange - 1 ? 1 : scrollTop / this.trackRange;
    this.exactOffset = this.isScaled ? Math.round(fraction * this.range) : scrollTop;
    return true;
  }

  private onWheel(event: WheelEvent): void {
    if (!this.isScaled || event.ctrlKey || event.deltaY === 0) return;
    event.preventDefault();
    this.draw(this.offset + event.deltaY);
  }

  private drawRange(from: number, to: number): void {
    const keys = Array.from({ length: Math.max(0, to - from) }, (_, i) => this.source.keyAt(from + i));
    const wanted = new Set(keys);
    // Rows that have left the view are refilled where they stand, so a whole new screen moves no element.
    const free = new Map(
      [...this.rows].flatMap(([key, row]) => (wanted.has(key) ? [] : [[row.element as Element, row]])),
    );
    const drawn = new Map<string | number, Row>();
    let next = this.window.firstElementChild;
    const evictNext = (row: Row): void => {
      free.delete(row.element);
      next = row.element.nextElementSibling;
      row.element.remove();
      this.spare.push(row);
    };
    const freeNext = (): Row | undefined => (next ? free.get(next) : undefined);
    for (const [i, key] of keys.entries()) {
      const kept = this.rows.get(key);
      for (let row = kept && freeNext(); row; row = freeNext()) evictNext(row);
      const row = kept ?? freeNext() ?? this.spare.pop() ?? this.source.create();
      free.delete(row.element);
      this.source.fill(row, from + i);
      if (row.element === next) next = next.nextElementSibling;
      else this.window.insertBefore(row.element, next);
      drawn.set(key, row);
    }
    for (const row of free.values()) evictNext(row);
    this.rows = drawn;
  }
}

/** The row that a key moves to, if it is one of those that move through a list. */
export function rowAfterKey(key: string, row: number, count: number, rowsPerPage: number): number | undefined {
  const steps: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: rowsPerPage,
    PageUp: -rowsPerPage,
    End: count,
    Home: -count,
  };
  const step = steps[key];
  return step === undefined || count === 0 ? undefined : Math.max(0, Math.min(count - 1, row + step));
}
