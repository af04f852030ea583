import { once } from "node:events";
import { createServer } from "node:http";

/** Stands in for the NW.js site on this computer. It serves `files` by their paths, and `env` points the tools at it. */
export async function startReleaseSite(files = {}) {
  const server = createServer(({ url }, response) => response.writeHead(url in files ? 200 : 404).end(files[url]));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  return {
    files,
    env: { NWJS_URLBASE: url, NWJS_MANIFEST_URL: `${url}/versions.json` },
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
