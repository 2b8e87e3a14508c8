import { createHmac } from "node:crypto";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { startHomeserver } from "@covey/homeserver";
import { createClient } from "@covey/sync";
import { until } from "@covey/testing";
import { listen, serve } from "./servers.ts";

/** Just enough SMTP to take a message. */
async function mailServer() {
  const mail: string[] = [];
  const server = await listen(
    createServer((socket) => {
      let lines: string[] | undefined;
      socket.on("error", () => {}).write("220 localhost\r\n");
      createInterface(socket)
        .on("error", () => {})
        .on("line", (line) => {
          if (lines && line !== ".") return void lines.push(line);
          if (lines) mail.push(lines.join("\n"));
          lines = line === "DATA" ? [] : undefined;
          socket.write(lines ? "354 Go on\r\n" : line === "QUIT" ? "221 Bye\r\n" : "250 OK\r\n");
        });
    }),
  );
  const linkSentTo = async (address: string) => {
    const index = (await until(() => mail.findIndex((text) => text.includes(`To: ${address}`)) + 1)) - 1;
    const parts = mail.splice(index, 1)[0].match(/(?<=\n\n)[A-Za-z0-9+/=\n]{80,}/g)!;
    return /http:\S+submit_token\S+/.exec(parts.map((part) => Buffer.from(part, "base64").toString()).join("\n"))![0];
  };
  return { ...server, linkSentTo };
}

/** A single sign-on service at which everyone is Carol. */
function casServer() {
  return serve((request, response) => {
    const url = new URL(request.url!, "http://localhost");
    if (url.pathname === "/login")
      return void response.writeHead(302, { location: `${url.searchParams.get("service")}&ticket=t` }).end();
    const success = "<cas:authenticationSuccess><cas:user>carol</cas:user></cas:authenticationSuccess>";
    response.end(`<cas:serviceResponse xmlns:cas="http://www.yale.edu/tp/cas">${success}</cas:serviceResponse>`);
  });
}

/** A Synapse whose registration needs a token, terms and e-mail, with single sign-on, short tokens, TURN and guests. */
export async function startStrictHomeserver() {
  const [mail, cas, templates] = [await mailServer(), await casServer(), await mkdtemp(join(tmpdir(), "covey-terms-"))];
  await mkdir(join(templates, "en"));
  for (const name of ["1.0.html", "success.html"]) await writeFile(join(templates, "en", name), "Be kind");
  const server = await startHomeserver({
    config: {
      registration_shared_secret: "shared",
      registration_requires_token: true,
      registrations_require_3pid: ["email"],
      user_consent: { template_dir: templates, version: "1.0", require_at_registration: true, policy_name: "Rules" },
      email: { smtp_host: "127.0.0.1", smtp_port: mail.port, enable_tls: false, notif_from: "Test <test@localhost>" },
      cas_config: { enabled: true, server_url: cas.url },
      sso: { client_whitelist: ["http://app.localhost/"] },
      login_via_existing_session: { enabled: true, require_ui_auth: false },
      refreshable_access_token_lifetime: "4s",
      turn_uris: ["turn:127.0.0.1:3478"],
      turn_shared_secret: "turn",
      allow_guest_access: true,
    },
  });
  const options = { prefix: "/_synapse/admin/v1" };

  /** Makes an administrator, past all of those stages. */
  async function addUser(username: string) {
    const { http } = createClient(server.url);
    const { nonce } = await http.request<any>("GET", "/register", undefined, undefined, options);
    const mac = createHmac("sha1", "shared").update([nonce, username, "password", "admin"].join("\0")).digest("hex");
    const login = await http.request<any>(
      "POST",
      "/register",
      undefined,
      { nonce, username, password: "password", admin: true, mac },
      options,
    );
    return {
      baseUrl: server.url,
      userId: login.user_id,
      deviceId: login.device_id,
      accessToken: login.access_token,
      password: "password",
    };
  }

  await createClient(await addUser("admin")).http.authedRequest(
    "POST",
    "/registration_tokens/new",
    undefined,
    { token: "let-me-in" },
    options,
  );
  const stop = () => Promise.all([server.stop(), mail.close(), cas.close(), rm(templates, { recursive: true })]);
  return { url: server.url, linkSentTo: mail.linkSentTo, addUser, stop };
}
