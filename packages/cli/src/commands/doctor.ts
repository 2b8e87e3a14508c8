import { isIP } from "node:net";
import { connect } from "node:tls";
import { discoverHomeserver } from "@covey/sync";
import { FederationClient } from "@covey/sync/federation";
import { asError, parseObject } from "@covey/sync/support";
import { EXIT } from "../errors.js";
import { isLoopback } from "../loopback.js";
import { color, print, printJson } from "../terminal/output.js";
import { withProgress } from "../terminal/progress.js";
import { inert, pad } from "../terminal/text.js";

interface Finding {
  check: string;
  status: "ok" | "warning" | "failed";
  detail: string;
  fix?: string;
}

const TIMEOUT_MS = 10_000;
const RENEW_WITHIN_DAYS = 14;
const MARKS = { ok: color.green("ok  "), warning: color.yellow("warn"), failed: color.red("FAIL") };

const CERTIFICATE_FIXES: [code: RegExp, fix: string][] = [
  [/EXPIRED/, "Renew the certificate"],
  [/ALTNAME/, "Get a certificate that names this host"],
  [/SELF_SIGNED/, "Get a certificate from a public authority, or name your own in NODE_EXTRA_CA_CERTS"],
  [/UNABLE_TO/, "Serve the whole chain, with the intermediate certificates"],
  [/ENOTFOUND|EAI_AGAIN/, "Check the name's spelling and its DNS records"],
  [/ECONNREFUSED|timed out/, "Start the homeserver or its proxy, and open the port"],
  [/SSL/, "That port does not speak TLS. Put a TLS proxy in front of it, or give an http:// URL"],
];

function checkTls(url: URL): Promise<Finding> {
  const check = "TLS";
  if (url.protocol === "http:") {
    if (isLoopback(url)) return Promise.resolve({ check, status: "ok", detail: "none, which is fine on this machine" });
    return Promise.resolve({
      check,
      status: "failed",
      detail: "none: passwords travel in the clear",
      fix: "Serve it over HTTPS",
    });
  }
  const host = url.hostname.replace(/^\[|\]$/g, "");
  return new Promise((resolve) => {
    const socket = connect({ host, port: Number(url.port || 443), servername: isIP(host) ? undefined : host }, () => {
      const days = Math.floor((Date.parse(socket.getPeerCertificate().valid_to) - Date.now()) / 86_400_000);
      const detail = `${socket.getProtocol()}, with a certificate that is valid for ${days} more days`;
      resolve(
        days < RENEW_WITHIN_DAYS
          ? { check, status: "warning", detail, fix: "Renew the certificate" }
          : { check, status: "ok", detail },
      );
      socket.destroy();
    });
    socket.setTimeout(TIMEOUT_MS, () => socket.destroy(new Error("timed out")));
    socket.on("error", ({ code, message }: NodeJS.ErrnoException) => {
      const fix =
        CERTIFICATE_FIXES.find(([pattern]) => pattern.test(`${code} ${message}`))?.[1] ??
        "Check the server's TLS settings";
      resolve({ check, status: "failed", detail: `${url.host}: ${message.trim()}`, fix });
    });
  });
}

const judge = (check: string, passes: boolean, detail: string, otherwise: Omit<Finding, "check">): Finding =>
  passes ? { check, status: "ok", detail } : { check, ...otherwise };

async function checkApi(baseUrl: string): Promise<Finding[]> {
  const get = (path: string): Promise<Response> =>
    fetch(`${baseUrl}/_matrix/client/${path}`, {
      headers: { origin: "http://localhost" },
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
  const response = await get("versions");
  const { versions, unstable_features: features } = parseObject(await response.text()) ?? {};
  const minor = Math.max(0, ...[versions].flat().map((version) => Number(/^v1\.(\d+)$/.exec(version)?.[1] ?? 0)));
  const flows = [parseObject(await (await get("v3/login")).text())?.flows].flat();
  const hasPasswords = flows.some((flow) => flow?.type === "m.login.password");
  return [
    judge("Versions", minor >= 1, `Matrix v1.${minor}`, {
      status: "failed",
      detail: "it speaks no version from v1.1 on",
      fix: "Upgrade the homeserver",
    }),
    judge("Identities", minor >= 16 || features?.["uk.tcpip.msc4133.stable"] === true, "profiles can hold them", {
      status: "warning",
      detail: "profiles take no custom fields",
      fix: "Upgrade to a server with Matrix v1.16, or exchange contact codes by hand",
    }),
    judge("Login", hasPasswords, "by password", {
      status: "failed",
      detail: "passwords are off",
      fix: "Turn password login on: Covey's apps use it",
    }),
    judge("Browsers", response.headers.has("access-control-allow-origin"), "CORS headers are sent", {
      status: "warning",
      detail: "no CORS headers, so the browser app cannot connect",
      fix: "Have the proxy pass on Access-Control-Allow-Origin",
    }),
  ];
}

async function checkFederation(serverName: string): Promise<Finding> {
  try {
    const { server } = await new FederationClient({ timeoutMs: TIMEOUT_MS }).request(
      serverName,
      "/_matrix/federation/v1/version",
    );
    return {
      check: "Federation",
      status: "ok",
      detail: `${server?.name ?? "a server"} ${server?.version ?? ""}`.trim(),
    };
  } catch (error) {
    const fix = "For members on other servers, open port 8448 or serve /.well-known/matrix/server";
    return { check: "Federation", status: "warning", detail: asError(error).message, fix };
  }
}

async function examine(server: string): Promise<Finding[]> {
  const isUrl = /^https?:\/\//i.test(server);
  const serverName = server.replace(/^@[^:]*:|\/$/g, "");
  let baseUrl: string;
  try {
    baseUrl = await discoverHomeserver(server);
  } catch (error) {
    const fix = isUrl
      ? "Check the URL, and that the homeserver is running"
      : `Serve {"m.homeserver":{"base_url":"https://…"}} at https://${serverName}/.well-known/matrix/client`;
    const direct = isUrl ? server : `https://${serverName}`;
    const failure: Finding = { check: "Discovery", status: "failed", detail: asError(error).message, fix };
    return URL.canParse(direct) ? [failure, await checkTls(new URL(direct))] : [failure];
  }
  const findings: Finding[] = [
    { check: "Discovery", status: "ok", detail: baseUrl },
    await checkTls(new URL(baseUrl)),
    ...(await checkApi(baseUrl)),
  ];
  // A URL does not say which server name other servers would look up.
  return isUrl ? findings : [...findings, await checkFederation(serverName)];
}

export async function doctor(server: string, { json }: { json?: boolean }): Promise<void> {
  const findings = await withProgress(`Checking ${server}`, () => examine(server.trim()));
  if (findings.some(({ status }) => status === "failed")) process.exitCode = EXIT.failed;
  if (json) return printJson(findings);
  for (const { check, status, detail, fix } of findings) {
    print(`${MARKS[status]}  ${pad(check, 10)}  ${inert(detail)}`);
    if (fix) print(`${" ".repeat(18)}${color.bold("Fix:")} ${inert(fix)}`);
  }
}
