import type { CommandTable } from "../Command/CommandTable.ts";
import { thisCopy } from "../Platform/Updating.ts";
import { firstPicture } from "./firstPicture.ts";

/** Starts what works in the background, once the first folder is on screen. Each part is loaded only if it is in use. */
export async function startTheRest(commands: CommandTable): Promise<void> {
  await firstPicture(commands);
  const { source, installation } = thisCopy();
  if (source || installation)
    void import("../Service/Update/UpdateWatch.ts").then(({ UpdateWatch }) =>
      commands.context.use(UpdateWatch).start(),
    );
}
