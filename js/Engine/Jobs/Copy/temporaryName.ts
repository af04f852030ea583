/** The hidden names that items have while a job is still writing them. */
const TEMPORARY_NAME = /^\.file-explorer-[\da-f]{16}-\d+-\d+\.part$/;

/** The last step's id keeps a later run from reusing a name that a journalled step already refers to. */
export function temporaryName(operation: string, lastStepId: number, count: number): string {
  return `.file-explorer-${operation}-${lastStepId}-${count}.part`;
}

/** Whether this is an unfinished item of any operation, or of the one given. */
export function isTemporaryName(name: string, operation = ""): boolean {
  return name.startsWith(`.file-explorer-${operation}`) && TEMPORARY_NAME.test(name);
}
