/** The threads and the process that do the file-system work. */
import { fork, type StdioOptions } from "node:child_process";
import type { EventEmitter } from "node:events";
import { join } from "node:path";
import type { FromClipboard, ToClipboard } from "../Engine/Desktop/Clipboard/protocol.ts";
import type { FromEngine, ToEngine } from "../Engine/Jobs/protocol.ts";
import type { FromReader, ToReader } from "../Engine/Listing/protocol.ts";
import type { FromTasks, ToTasks } from "../Engine/Threads/protocol.ts";
import { startThread, type Thread } from "../Engine/Threads/threads.ts";
import type { Fault } from "../Model/Failure.ts";
import { reportFault } from "./faults.ts";

export interface Channel<Out> {
  send(message: Out): void;
  /** Ends the other side; `onStop` is not called for it. */
  close(): void;
}

/** `onStop` is called once if the other side ends by itself. */
export type Connect<Out, In> = (onMessage: (message: In) => void, onStop: (reason: string) => void) => Channel<Out>;

export type ConnectReader = Connect<ToReader, FromReader>;
export type ConnectEngine = Connect<ToEngine, FromEngine>;
export type ConnectClipboard = Connect<ToClipboard, FromClipboard>;
export type ConnectTasks = Connect<ToTasks, FromTasks>;

/** These last as long as the window, and would keep the megabytes that their start has left behind. */
const MOSTLY_WAITING = ["places", "tray", "desktop"];
const SMALL_HEAP = { resourceLimits: { maxYoungGenerationSizeMb: 1 } };

function stopper(onStop: (reason: string) => void): { stopped: (reason: unknown) => void; expect: () => void } {
  let isOver = false;
  return {
    stopped(reason) {
      if (!isOver) onStop(String(reason));
      isOver = true;
    },
    expect: () => void (isOver = true),
  };
}

/** A thread, or the first reader, which stands in for one. */
type ThreadLike = EventEmitter & Pick<Thread, "postMessage" | "end">;

/** What js/background.ts leaves in Node's global object. */
export interface HeadStart {
  commandLine?: string[];
  firstReader?: { take(defer: (task: () => void) => void): ThreadLike | undefined };
}

export function headStart(): HeadStart {
  return (nw as unknown as { global: HeadStart }).global;
}

function takeHeadStart(): ThreadLike | undefined {
  const shared = headStart();
  const reader = shared.firstReader;
  shared.firstReader = undefined;
  // The page's own microtasks run before its next frame, and those of Node's context may not.
  return reader?.take((task) => queueMicrotask(() => task()));
}

export function readerThreads(compiled: string): ConnectReader {
  return threads(() => takeHeadStart() ?? startThread(join(compiled, "reader.js")));
}

export function taskThreads(compiled: string, name: string): ConnectTasks {
  const options = MOSTLY_WAITING.includes(name) ? SMALL_HEAP : {};
  return threads(() => startThread(join(compiled, `${name}.tasks.js`), options));
}

/** Its failure is no fault: the window does without it where the X server refuses. */
export function clipboardThread(compiled: string): ConnectClipboard {
  const start = (): Thread => startThread(join(compiled, "clipboard.tasks.js"), SMALL_HEAP);
  return threads(start, () => undefined);
}

function threads<Out, In extends object>(start: () => ThreadLike, onError = reportFault): Connect<Out, In> {
  return (onMessage, onStop) => {
    const { stopped, expect } = stopper(onStop);
    const worker = start();
    let isClosed = false;
    worker.on("message", (message: In | Fault) => {
      if ("fault" in message) reportFault(message.fault);
      else if (!isClosed) onMessage(message);
    });
    worker.on("error", onError).on("error", stopped).on("exit", stopped);
    return {
      send: (message) => worker.postMessage(message),
      close() {
        expect();
        isClosed = true;
        worker.end();
      },
    };
  };
}

export function engineProcess(compiled: string, stateFolder: string, isDebugging = false): ConnectEngine {
  return (onMessage, onStop) => {
    const { stopped, expect } = stopper(onStop);
    // The runtime complains on stderr that the script is no ZIP archive. Faults come as messages.
    const stdio: StdioOptions = ["ignore", "inherit", isDebugging ? "inherit" : "ignore", "ipc"];
    const child = fork(join(compiled, "engine.js"), [stateFolder], { serialization: "advanced", stdio });
    child.on("message", (message: FromEngine | Fault) =>
      "fault" in message ? reportFault(message.fault) : onMessage(message),
    );
    child.on("error", stopped).on("exit", (status, signal) => stopped(signal ?? status));
    return {
      send: (message) => void child.send(message),
      close() {
        expect();
        if (child.connected) child.disconnect();
      },
    };
  };
}
