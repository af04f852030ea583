import { getPriority, setPriority } from "node:os";

/** On Linux a priority belongs to the thread, so the calling one can give way when the cores are few. */
export function letWindowGoFirst(): void {
  if (process.platform === "linux") setPriority(Math.min(19, getPriority() + 5));
}
