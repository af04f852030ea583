/** The hidden names under which jobs make things. */
const TEMPORARY_NAME = /^\.file-explorer-[\da-f]{16}-\d+-\d+\.part$/;

/** With the last step's id in it, no later run can make a name that a journalled step already speaks of. */
export function temporaryName(operation: string, lastStepId: number, count: number): string {
  return `.file-explorer-${operation}-${lastStepId}-${count}.part`;
}

/** Whether this is an unfinished item of any operation, or of the one given. */
export function isTemporaryName(name: string, operation = ""): boolean {
  return name.startsWith(`.file-explorer-${operation}`) && TEMPORARY_NAME.test(name);
}
