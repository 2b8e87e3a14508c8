import type { IncomingHttpHeaders } from "node:http";
import { request } from "node:https";
import { BlockList, isIP, type LookupFunction } from "node:net";
import { checkServerIdentity, type TLSSocket } from "node:tls";
import { FederationError, type FederationErrorKind, type ServerTarget } from "./resolve.js";

export interface Connection {
  /** Resolves a host to its IP addresses. */
  addresses(host: string): Promise<string[]>;
  ca: (string | Buffer)[] | undefined;
  isExempt(certificateName: string): boolean;
  timeoutMs: number;
  maxBytes: number;
}

export interface Outgoing {
  method: string;
  path: string;
  headers?: Record<string, string>;
  body?: Buffer;
  signal?: AbortSignal;
}

export interface Incoming {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** Compiles a list of names, `*.suffix` patterns, addresses and netmasks into a test. */
export function exemptions(entries: string[]): (certificateName: string) => boolean {
  const networks = new BlockList();
  const names: string[] = [];
  const family = (address: string) => (isIP(address) === 6 ? "ipv6" : "ipv4");
  for (const entry of entries.map((text) => text.trim().toLowerCase())) {
    const [address, bits] = entry.replace(/[[\]]/g, "").split("/");
    if (!isIP(address)) names.push(entry);
    else if (bits === undefined) networks.addAddress(address, family(address));
    else if (/^\d+$/.test(bits)) networks.addSubnet(address, Number(bits), family(address));
    else throw new RangeError(`${JSON.stringify(entry)} is not a netmask, such as 10.0.0.0/8`);
  }
  return (name) =>
    isIP(name)
      ? networks.check(name, family(name))
      : names.some((pattern) => (pattern.startsWith("*.") ? name.endsWith(pattern.slice(1)) : name === pattern));
}

/** Makes one HTTPS request, on a connection of its own so that no check is skipped by reuse. */
export function httpsRequest(target: ServerTarget, outgoing: Outgoing, connection: Connection): Promise<Incoming> {
  const { host, port, hostHeader, certificateName } = target;
  const { method, path, body, signal } = outgoing;
  const { timeoutMs, maxBytes } = connection;
  const where = `${host} port ${port}`;
  let timer: NodeJS.Timeout;

  return new Promise<Incoming>((resolve, reject) => {
    const fail = (kind: FederationErrorKind, message: string, cause?: unknown): void => {
      reject(signal?.aborted ? signal.reason : new FederationError(kind, message, { cause, target }));
      sent.destroy();
    };
    const lookup: LookupFunction = (name, options, done) => {
      const noAddress = (cause?: unknown): void => fail("dns", `${name} has no address in DNS`, cause);
      connection.addresses(name).then((addresses) => {
        const found = addresses.map((address) => ({ address, family: isIP(address) }));
        if (found.length === 0) noAddress();
        else if (options.all) done(null, found);
        else done(null, found[0].address, found[0].family);
      }, noAddress);
    };
    const sent = request({
      host,
      port,
      method,
      path,
      signal,
      lookup,
      agent: false,
      headers: { ...outgoing.headers, Host: hostHeader },
      servername: isIP(certificateName) ? "" : certificateName,
      ca: connection.ca,
      rejectUnauthorized: !connection.isExempt(certificateName),
      checkServerIdentity: (_host, certificate) => checkServerIdentity(certificateName, certificate),
    });
    timer = setTimeout(() => fail("timeout", `${where} gave no answer in ${timeoutMs} ms`), timeoutMs);

    sent.on("error", (error) => {
      const refused = (sent.socket as TLSSocket | null)?.authorizationError && !connection.isExempt(certificateName);
      if (refused)
        fail("certificate", `The certificate at ${where} is not valid for ${certificateName}: ${error.message}`, error);
      else
        fail("connection", `Could not talk to ${where}: ${error.message || (error as { code?: string }).code}`, error);
    });
    sent.on("response", (response) => {
      const parts: Buffer[] = [];
      let length = 0;
      response.on("data", (part: Buffer) => {
        parts.push(part);
        if ((length += part.length) > maxBytes) fail("response", `The answer from ${where} is over ${maxBytes} bytes`);
      });
      response.on("error", (error) => fail("response", `The answer from ${where} was cut off`, error));
      response.on("end", () =>
        resolve({ status: response.statusCode ?? 0, headers: response.headers, body: Buffer.concat(parts) }),
      );
    });
    sent.end(body);
  }).finally(() => clearTimeout(timer));
}
