/** When the launcher tries out a runtime, the window reports how it started, as one line in a file. */

/** "closed" means that the user quit before the outcome was known. */
export type StartReport = { outcome: "up" | "closed" } | { outcome: "threadsFailed" | "engineFailed"; detail: string };

export function formatStartReport(report: StartReport): string {
  return `${JSON.stringify(report)}\n`;
}

/** The first report counts. Gives nothing until one has been written whole. */
export function parseStartReport(text: string): StartReport | undefined {
  const end = text.indexOf("\n");
  return end < 0 ? undefined : (JSON.parse(text.slice(0, end)) as StartReport);
}
