import { chordOf, isBindable } from "../Model/Binding.ts";
import type { Settings, SettingsService } from "../Service/SettingsService.ts";
import type { Command } from "./Command.ts";

/** Which chords each command has: those the user chose, or else its default ones. */
export class KeyMap {
  private readonly defaults: ReadonlyMap<string, string[]>;

  constructor(
    commands: readonly Command[],
    private readonly settings: SettingsService,
    private readonly os: string,
  ) {
    this.defaults = new Map(commands.map(({ id, keys = [] }) => [id, keys.flatMap((key) => chordOf(key, os) ?? [])]));
  }

  /** What is stored may have been edited by hand. Only an empty list takes a command's keys away; nonsense does not. */
  chordsOf(id: string): string[] {
    const stored = this.settings.values.keys[id];
    if (!Array.isArray(stored)) return this.defaultsOf(id);
    const chords = stored.flatMap((binding) => (typeof binding === "string" && chordOf(binding, this.os)) || []);
    const usable = [...new Set(chords.filter(isBindable))];
    return usable.length > 0 || stored.length === 0 ? usable : this.defaultsOf(id);
  }

  isChanged(id: string): boolean {
    return this.settings.values.keys[id] !== undefined;
  }

  /** The commands that a chord may run. Where the user has given it to one, it never runs another by default. */
  takersOf(chord: string): string[] {
    const holders = this.holdersOf(chord);
    const chosen = holders.filter((id) => !this.defaultsOf(id).includes(chord));
    return chosen.length > 0 ? chosen : holders;
  }

  /** The other commands with this chord, but for those that share it by design, as the two kinds of paste do. */
  rivalsOf(id: string, chord: string): string[] {
    const isDefault = (holder: string): boolean => this.defaultsOf(holder).includes(chord);
    return this.holdersOf(chord).filter((other) => other !== id && !(isDefault(id) && isDefault(other)));
  }

  /** Gives a command one more chord, to be shown first, and takes it from its rivals. */
  add(id: string, chord: string): void {
    const losses = this.rivalsOf(id, chord).map((rival) => [rival, this.without(rival, chord)] as const);
    this.store([...losses, [id, [chord, ...this.without(id, chord)]]]);
  }

  remove(id: string, chord: string): void {
    this.store([[id, this.without(id, chord)]]);
  }

  reset(id: string): void {
    this.store([[id, this.defaultsOf(id)]]);
  }

  resetAll(): void {
    this.settings.change({ keys: {} });
  }

  private defaultsOf(id: string): string[] {
    return this.defaults.get(id) ?? [];
  }

  private holdersOf(chord: string): string[] {
    return [...this.defaults.keys()].filter((id) => this.chordsOf(id).includes(chord));
  }

  private without(id: string, chord: string): string[] {
    return this.chordsOf(id).filter((other) => other !== chord);
  }

  private store(changes: (readonly [id: string, chords: string[]])[]): void {
    const keys: Settings["keys"] = { ...this.settings.values.keys };
    for (const [id, chords] of changes) {
      if (chords.join(" ") === this.defaultsOf(id).join(" ")) delete keys[id];
      else keys[id] = chords;
    }
    this.settings.change({ keys });
  }
}
