import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { built, readBuilt } from "../support/built";
import { request, runNode, startServer } from "../support/command";

const CLI = built("node/cli.js");

describe("the command line", () => {
  it("gives its usage and its version", () => {
    expect(runNode([CLI, "--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("ballscrew site") });
    expect(runNode([CLI, "--version"])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
    });
  });

  it.each([
    ["serve", /no command "serve"/],
    ["--prot 1", /--prot/],
    ["--port", /--port/],
    ["--port 12abc", /whole number.*"12abc"/],
    ["--port 65536", /whole number/],
    ["--port=-1", /whole number/],
    ["site https://example.com", /an address and a folder/],
  ])("refuses %s", (line, message) => {
    const { status, stdout, stderr } = runNode([CLI, ...line.split(" ")]);
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr.split("\n")[0]).toMatch(message);
  });

  it("says that a port is in use", async () => {
    const holder = createServer().listen(0, "127.0.0.1");
    await once(holder, "listening");
    const { port } = holder.address() as AddressInfo;
    const outcome = runNode([CLI, "--port", String(port)]);
    holder.close();
    expect(outcome).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(`^Error: Port ${port} is in use.*--port`),
    });
  });
});

describe("the sandbox's server", () => {
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => (server = await startServer(CLI)));
  afterAll(() => server.stop());

  it("serves the sandbox at the address that it prints", async () => {
    expect(await request(server.url)).toMatchObject({ status: 200, body: readBuilt("sandbox/index.html") });
  });

  it("sends scripts compressed, to be kept for good, and has the page asked for anew", async () => {
    const script = /src="(main[^"]+)"/.exec(readBuilt("sandbox/index.html"))![1];
    const { headers } = await request(server.url + script, { headers: { "Accept-Encoding": "gzip, br" } });
    expect(headers).toMatchObject({ "content-encoding": "br", "cache-control": expect.stringContaining("immutable") });
    expect((await request(server.url)).headers["cache-control"]).toBe("no-cache");
    expect((await request(`${server.url}icon.svg`)).headers["cache-control"]).toMatch(/^max-age=[1-9]/);
  });

  it.each(["/../manifest.xml", "/%2e%2e/manifest.xml", "/..%2fmanifest.xml", "/..%5cmanifest.xml", "/%00", "/%"])(
    "has nothing at %s",
    async (path) => expect((await request(server.url, { path })).status).toBe(404),
  );

  it("only reads, and outlives a broken byte range", async () => {
    expect((await request(server.url, { method: "PUT" })).status).toBe(405);
    expect((await request(server.url, { headers: { Range: "bytes=9-2" } })).status).toBe(200);
  });
});
