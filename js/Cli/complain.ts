import { EXIT_FAILED, type Messages } from "./Messages.ts";

/** Control characters in a name would be commands to the terminal, so they are shown as escapes. */
export function warn(message: string): void {
  const escape = (character: string): string => `\\x${(character.charCodeAt(0) & 0xff).toString(16).padStart(2, "0")}`;
  console.error(`file-explorer: ${message.replace(/[\p{Cc}\p{Cs}]/gu, escape)}`);
}

export function complain(message: string, exitCode = EXIT_FAILED): void {
  warn(message);
  process.exitCode = exitCode;
}

export function reportStop(cause: string, say: Messages): void {
  complain(say.stopped(cause));
  if (process.env.DISPLAY) complain(say.checkDisplay(process.env.DISPLAY));
}
