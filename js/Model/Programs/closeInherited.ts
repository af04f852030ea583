const BASH = "/bin/bash";
const OPEN_FILES = "/proc/self/fd";
/** The command is in the arguments, so no name is ever read as shell code. Dash cannot close a descriptor above 9. */
const SCRIPT = `for file in ${OPEN_FILES}/*; do fd=\${file##*/}; ((fd > 2)) && exec {fd}>&-; done; exec -- "$@"`;

/**
 * A command line that runs `command` with only standard input, output and error open. On Linux a child of the window
 * would keep the runtime's sockets, files and shared memory for as long as it runs, and Node has no option to close
 * them. A missing program then ends with status 127. Without Bash or /proc the command is returned as it is.
 */
export function closeInherited(command: string[], exists: (path: string) => boolean): string[] {
  // The two options keep Bash from running the user's start-up files.
  return exists(OPEN_FILES) && exists(BASH) ? [BASH, "--norc", "-p", "-c", SCRIPT, "bash", ...command] : command;
}
