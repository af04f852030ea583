import type { LaunchOptions } from "../Model/LaunchOptions.ts";
import { fitOnScreen } from "../Model/WindowPlacement.ts";
import type { AppWindow } from "../Platform/AppWindow.ts";
import { Service } from "./Service.ts";
import type { SettingsService } from "./SettingsService.ts";

/** Maximising also moves and resizes, in no fixed order, so the place is only noted once the window is still. */
const STILL_MS = 300;

/** The window's state, as its own events tell it, whoever caused them. */
export class WindowService extends Service<"state"> {
  private maximized = false;
  private isClosing = false;
  private stillness?: ReturnType<typeof setTimeout>;
  private readonly closeGuards: (() => Promise<boolean>)[] = [];

  constructor(
    private readonly window: AppWindow,
    private readonly settings: SettingsService,
  ) {
    super("state");
    for (const event of ["maximize", "restore", "move", "resize"] as const) window.on(event, () => void this.follow());
    window.on("close", () => void this.close());
  }

  get isMaximized(): boolean {
    return this.maximized;
  }

  /** Shows the window where it last was. */
  open(launch: Pick<LaunchOptions, "maximize" | "minimize">): void {
    const saved = this.settings.values.window;
    if (saved) this.window.setBounds(fitOnScreen(saved, this.window.screens()));
    this.window.show();
    if (launch.maximize || saved?.maximized) this.window.maximize();
    if (launch.minimize) this.window.minimize();
  }

  raise(): void {
    this.window.show();
    this.window.focus();
  }

  minimize(): void {
    this.window.minimize();
  }

  maximize(): void {
    this.window.maximize();
  }

  restore(): void {
    this.window.restore();
  }

  /** The window stays open if a guard answers false. */
  guardClose(guard: () => Promise<boolean>): void {
    this.closeGuards.push(guard);
  }

  async close(): Promise<void> {
    if (this.isClosing) return;
    this.isClosing = true;
    try {
      for (const guard of this.closeGuards) if (!(await guard())) return;
      this.remember();
      await this.settings.saved();
      this.window.quit();
    } finally {
      this.isClosing = false;
    }
  }

  private async follow(): Promise<void> {
    clearTimeout(this.stillness);
    // A busy page hears of a maximising piece by piece, so the state is asked for again.
    this.stillness = setTimeout(() => void this.takeState().then(() => this.remember()), STILL_MS);
    await this.takeState();
  }

  private async takeState(): Promise<void> {
    // "restore" also comes when a maximised window returns from the task bar, so the event alone does not tell.
    const maximized = await this.window.isMaximized();
    if (maximized === this.maximized) return;
    this.maximized = maximized;
    this.notify();
  }

  private remember(): void {
    const bounds = (this.maximized ? this.settings.values.window : undefined) ?? this.window.bounds();
    this.settings.change({ window: { ...bounds, maximized: this.maximized } });
  }
}
