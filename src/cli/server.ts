import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import sirv from "sirv";

/** A name that changes with the file's content may be kept for good. Excel shows no icon that it may not keep. */
function setLifetime(response: http.ServerResponse, pathname: string): void {
  if (/\.[A-Z\d]{8}\.(?:js|css)$/.test(pathname)) response.setHeader("Cache-Control", "max-age=31536000, immutable");
  else if (/\.(?:png|svg)$/.test(pathname)) response.setHeader("Cache-Control", "max-age=86400");
}

/** Serves the files under a folder, as they are at each request, and nothing else. */
export function folderListener(folder: string): http.RequestListener {
  const serveFile = sirv(folder, { dev: true, etag: true, brotli: true, gzip: true, setHeaders: setLifetime });
  return (request, response) => {
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
      return;
    }
    // Nothing here needs byte ranges, and sirv throws on one that runs backwards.
    delete request.headers.range;
    serveFile(request, response);
  };
}

function listenError(error: NodeJS.ErrnoException, port: number): Error {
  const advice = "choose another port with --port";
  if (error.code === "EADDRINUSE") return new Error(`Port ${port} is in use. Stop what is using it, or ${advice}.`);
  if (error.code === "EACCES") return new Error(`This user may not open port ${port}: ${advice}.`);
  return error;
}

/**
 * Listens on both loopback addresses, since "localhost" can mean either, and returns the port. Port 0 takes a free one.
 */
export async function listenOnLoopback(
  listener: http.RequestListener,
  wantedPort: number,
  tls?: https.ServerOptions,
): Promise<number> {
  const listen = async (host: string, port: number): Promise<http.Server> => {
    const server = tls ? https.createServer(tls, listener) : http.createServer(listener);
    await once(server.listen(port, host), "listening");
    return server;
  };
  const first = await listen("127.0.0.1", wantedPort).catch((error: Error) => {
    throw listenError(error, wantedPort);
  });
  const { port } = first.address() as AddressInfo;
  await listen("::1", port).catch((error: NodeJS.ErrnoException) => {
    // Any other error means that this machine has no IPv6.
    if (error.code !== "EADDRINUSE") return;
    first.close();
    throw listenError(error, port);
  });
  return port;
}
