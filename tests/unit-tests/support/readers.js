import { readerThreads } from "../../../js/Platform/Background.ts";

const idle = [];

/** Connects to a real reader thread that an earlier spec has left, since starting one takes longer than most specs. */
export function reusedReader(onMessage, onStop) {
  const thread = idle.pop() ?? start();
  const open = new Set();
  let unanswered = 0;
  const send = (message) => {
    if (message.type === "query") unanswered++;
    if (message.type === "listing") open[message.request.type === "close" ? "delete" : "add"](message.listing);
    thread.channel.send(message);
  };
  let isClosed = false;
  thread.onStop = (reason) => isClosed || onStop(reason);
  thread.onMessage = (message) => {
    if (message.type === "answer") unanswered--;
    if (!isClosed) onMessage(message);
    else if (message.type === "answer" && unanswered === 0) idle.push(thread);
  };
  return {
    send: (message) => isClosed || send(message),
    close() {
      if (isClosed) return;
      isClosed = true;
      for (const listing of [...open]) send({ type: "listing", listing, request: { type: "close" } });
      // Its answer comes after all that the closed listings had to say.
      send({ type: "query", name: "isFolder", args: [process.cwd()] });
    },
  };
}

function start() {
  const connect = readerThreads(process.env.FILE_EXPLORER_DIST);
  const thread = {};
  thread.channel = connect(
    (message) => thread.onMessage(message),
    (reason) => thread.onStop(reason),
  );
  return thread;
}
