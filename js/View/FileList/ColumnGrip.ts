import { clampWidth, COLUMN_WIDTH } from "../../Service/Listing/columns.ts";
import { element, isRightToLeft, setAttributes } from "../Parts/dom.ts";

const KEY_STEP = 16;

export interface GripListener {
  /** A width to show while the pointer is still down. */
  preview(width: number): void;
  /** Undefined restores the default width. */
  choose(width: number | undefined): void;
  /** How many pixels the name column can still shrink. */
  slack(): number;
}

/** The leading edge of a column. Moving it towards the name widens the column at the name's cost. */
export class ColumnGrip {
  readonly element: HTMLElement;

  constructor(
    label: string,
    private readonly listener: GripListener,
  ) {
    this.element = element("div", {
      class: "grip",
      role: "separator",
      tabindex: 0,
      "aria-orientation": "vertical",
      "aria-label": label,
      "aria-valuemin": COLUMN_WIDTH.least,
      "aria-valuemax": COLUMN_WIDTH.most,
    });
    this.element.addEventListener("pointerdown", (event) => event.button === 0 && this.drag(event));
    // Leaves the focus in the file list.
    this.element.addEventListener("mousedown", (event) => event.preventDefault());
    this.element.addEventListener("dblclick", () => listener.choose(undefined));
    this.element.addEventListener("keydown", (event) => this.onKey(event));
  }

  show(width: number): void {
    setAttributes(this.element, { "aria-valuenow": width });
  }

  /** Returns a function from the distance that the edge moves to the right to the column's new width. */
  private measure(): (distance: number) => number {
    const width = this.element.parentElement?.offsetWidth ?? 0;
    const slack = this.listener.slack();
    return (distance) => clampWidth(width + Math.min(slack, isRightToLeft() ? distance : -distance));
  }

  private drag(press: PointerEvent): void {
    const widthAfter = this.measure();
    let width: number | undefined;
    const onMove = ({ clientX }: PointerEvent): void => {
      width = widthAfter(clientX - press.clientX);
      this.listener.preview(width);
    };
    const onEnd = (): void => {
      this.element.removeEventListener("pointermove", onMove);
      if (width !== undefined) this.listener.choose(width);
    };
    this.element.setPointerCapture(press.pointerId);
    this.element.addEventListener("pointermove", onMove);
    this.element.addEventListener("lostpointercapture", onEnd, { once: true });
  }

  private onKey(event: KeyboardEvent): void {
    const distance = { ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP }[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey || (distance === undefined && event.key !== "Enter")) return;
    event.preventDefault();
    this.listener.choose(distance === undefined ? undefined : this.measure()(distance));
  }
}
