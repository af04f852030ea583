import { Service } from "../Service.ts";

/** Whether the user has asked for the sizes of folders. It is not stored, so that a start never sets off a measuring. */
export class FolderSizeSwitch extends Service<"switched"> {
  isOn = false;
  /** Kept by UsageService, so that a menu can ask without loading that. */
  isMeasuring = false;

  constructor() {
    super("switched");
  }

  toggle(): void {
    this.isOn = !this.isOn;
    this.notify();
  }
}
