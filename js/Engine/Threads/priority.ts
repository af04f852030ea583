import { getPriority, setPriority } from "node:os";

/** Lowers the calling thread's priority, so that it gives way to the window. Only Linux has one for each thread. */
export function letWindowGoFirst(): void {
  if (process.platform === "linux") setPriority(Math.min(19, getPriority() + 5));
}
