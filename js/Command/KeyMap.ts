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

  /** The settings may have been edited by hand. An empty list unbinds the command; invalid values give the defaults. */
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

  /** The commands that a chord may run. A binding that the user chose overrides all default ones. */
  commandsFor(chord: string): string[] {
    const holders = this.boundTo(chord);
    const chosen = holders.filter((id) => !this.defaultsOf(id).includes(chord));
    return chosen.length > 0 ? chosen : holders;
  }

  /** The other commands with this chord, except those that share it by default, as the two kinds of paste do. */
  conflictsOf(id: string, chord: string): string[] {
    const isDefault = (holder: string): boolean => this.defaultsOf(holder).includes(chord);
    return this.boundTo(chord).filter((other) => other !== id && !(isDefault(id) && isDefault(other)));
  }

  /** Adds a chord at the front of a command's list, and removes it from conflicting commands. */
  add(id: string, chord: string): void {
    const removals = this.conflictsOf(id, chord).map((other) => [other, this.without(other, chord)] as const);
    this.store([...removals, [id, [chord, ...this.without(id, chord)]]]);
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

  private boundTo(chord: string): string[] {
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
