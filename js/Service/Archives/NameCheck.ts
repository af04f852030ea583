import { basename } from "node:path";
import { CANCEL } from "../PromptService.ts";
import type { Services } from "../Services.ts";

/** Asks the user to confirm the guessed encoding of an old zip's names, before files are created with them. */
export class NameCheck {
  constructor(private readonly services: Services) {}

  /** "look" means that the user wants to open the archive, where the encoding can be chosen. */
  async ask(archive: string): Promise<"confirm" | "look" | "cancel"> {
    const { platform, listings, prompts } = this.services;
    if (!/\.zip$/i.test(archive) || archive in listings.nameEncodings) return "confirm";
    // If it cannot be read, the job says why.
    const guess = await platform
      .tasks("archives")
      .run("guessNames", archive)
      .catch(() => undefined);
    if (!guess) return "confirm";
    const { action } = await prompts.ask({
      title: { key: "archive.names.title", values: { name: basename(archive) } },
      subject: { key: "archive.names.sample", values: { names: guess.names.join(" · ") } },
      body: { key: "archive.names.body", values: { encoding: guess.encoding } },
      choices: [
        CANCEL,
        { action: "look", label: "archive.names.choose" },
        { action: "confirm", label: "archive.names.confirm", tone: "primary" },
      ],
    });
    return action === "confirm" || action === "look" ? action : "cancel";
  }
}
