import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { type AppConfig, appFolder, SECURITY_HEADERS } from "@covey/web";
import sirv from "sirv";
import { CliError } from "../errors.js";
import { untilInterrupted } from "../terminal/interrupt.js";
import { color, print } from "../terminal/output.js";

export interface WebOptions {
  port: number;
  open: boolean;
}

/** Serves the app on loopback until Ctrl-C. */
export async function serveApp(config: AppConfig, { port, open }: WebOptions): Promise<void> {
  const serveFile = sirv(appFolder, { etag: true });
  const server = createServer((request, response) => {
    // Another site can point its own name at this address, but cannot then send one of these as the host.
    if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/.test(request.headers.host ?? ""))
      return void response.writeHead(421).end();
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.setHeader(name, value);
    if (request.url !== "/config.json") return serveFile(request, response);
    response
      .writeHead(200, { "content-type": "application/json", "cache-control": "no-store" })
      .end(JSON.stringify(config));
  });
  await once(server.listen(port, "127.0.0.1"), "listening").catch((error) => {
    throw error.code === "EADDRINUSE"
      ? new CliError(`Port ${port} is in use. Is covey web running already? Or give another --port`)
      : error;
  });
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const ended = once(untilInterrupted().signal, "abort");
  print(`Covey is at ${color.bold(url)} until Ctrl-C.`);
  // The address has been printed, so a machine without a browser loses nothing.
  if (open && process.stdout.isTTY)
    await (await import("open")).default(url).then(
      (child) => child.on("error", () => {}),
      () => {},
    );
  await ended;
  server.close();
  server.closeAllConnections();
}
