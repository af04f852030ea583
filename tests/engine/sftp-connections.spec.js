// How a job's thread goes from one connection to the next, against OpenSSH.
import { join } from "node:path";
import "../support/typescript.js";
import "./support/asBundled.js";
import { useSftp } from "../support/shares/SftpServer.js";
import { until } from "../support/wait.js";

const { isAway, isBack } = await import("../../js/Engine/Fs/Server/awayServers.ts");
const { forgetLosses, keepLostConnections, SftpConnection, sftpConnection } =
  await import("../../js/Engine/Fs/Server/SftpConnection.ts");
const { ServerEnd } = await import("../../js/Engine/Jobs/Copy/Server/ServerEnd.ts");
const { serverOf } = await import("../../js/Model/Sftp.ts");

const server = useSftp({ roundTripMs: 0 });
let address;

beforeEach(() => {
  Object.assign(process.env, server.env);
  address = serverOf(server.url("/"));
  keepLostConnections();
});

afterEach(() => {
  if (address) sftpConnection(address).close();
  forgetLosses();
});

describe("A copy", () => {
  it("goes on with a new connection if the last has ended while no answer was awaited", async () => {
    const [end, folder] = [new ServerEnd(address), server.url(join(server.home, "made"))];
    await end.makeFolder(folder);
    sftpConnection(address).close();
    await expectAsync(end.list(folder)).toBeResolvedTo({ entries: new Map(), refused: [] });
  });
});

describe("A search for a server that is away", () => {
  function loseConnection() {
    const connection = sftpConnection(address);
    connection.close();
    expect(() => connection.call("lstat", "/")).toThrow();
  }

  it("does not hide a later loss from the job, which must find out what its last requests have done", async () => {
    const send = spyOn(SftpConnection.prototype, "send").and.callThrough();
    loseConnection();
    expect(isBack(address)).toBeFalse();
    // The user presses Retry while the search is under way, and the line is cut again.
    forgetLosses();
    loseConnection();
    await send.calls.first().returnValue;
    expect(isAway(address)).toBeTrue();
    await until(() => isBack(address), "a new search to find the server");
  });
});
