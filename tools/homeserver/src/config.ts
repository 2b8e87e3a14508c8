import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";

export interface Layout {
  dataDir: string;
  serverName: string;
  clientPort: number;
  /** Absent when the server does not federate. */
  federationPort?: number;
}

const UNLIMITED = { per_second: 100_000, burst_count: 100_000 };
const unlimited = (...names: string[]): object => Object.fromEntries(names.map((name) => [name, UNLIMITED]));

const NO_RATE_LIMITS = {
  ...unlimited("rc_message", "rc_registration", "rc_registration_token_validity", "rc_admin_redaction"),
  ...unlimited("rc_joins_per_room", "rc_3pid_validation", "rc_third_party_invite", "rc_media_create"),
  ...unlimited("rc_room_creation", "rc_reports", "rc_key_requests", "rc_delayed_event_mgmt", "rc_user_directory"),
  rc_login: unlimited("address", "account", "failed_attempts"),
  rc_joins: unlimited("local", "remote"),
  rc_invites: unlimited("per_room", "per_user", "per_issuer"),
  rc_presence: unlimited("per_user"),
  rc_federation: { sleep_limit: 100_000, reject_limit: 100_000, concurrent: 100 },
};

const MAKE_CERTIFICATE = `
import datetime, sys
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization as s
from cryptography.hazmat.primitives.asymmetric import rsa
key = rsa.generate_private_key(65537, 2048)
name = x509.Name.from_rfc4514_string("CN=localhost")
now, day = datetime.datetime.now(), datetime.timedelta(days=1)
cert = x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + 30 * day).sign(key, hashes.SHA256())
secret = key.private_bytes(s.Encoding.PEM, s.PrivateFormat.PKCS8, s.NoEncryption())
open(sys.argv[1], "wb").write(secret + cert.public_bytes(s.Encoding.PEM))
`;

function listener(port: number, resource: string, tls: boolean): object {
  return { port, tls, type: "http", bind_addresses: ["127.0.0.1"], resources: [{ names: [resource] }] };
}

async function federationSettings(python: string, dataDir: string): Promise<object> {
  const pem = join(dataDir, "tls.pem");
  await promisify(execFile)(python, ["-c", MAKE_CERTIFICATE, pem]);
  return {
    tls_certificate_path: pem,
    tls_private_key_path: pem,
    federation_verify_certificates: false,
    // Other servers on this machine, and nothing beyond it. Synapse applies the second list to names, not to literals.
    ip_range_blacklist: ["0.0.0.0/0", "::/0"],
    ip_range_whitelist: ["127.0.0.1"],
    federation: { destination_min_retry_interval: "1s", destination_max_retry_interval: "2s" },
  };
}

function logSettings(dataDir: string): object {
  return {
    version: 1,
    formatters: { plain: { format: "%(asctime)s %(levelname)s %(name)s %(message)s" } },
    handlers: { file: { class: "logging.FileHandler", formatter: "plain", filename: join(dataDir, "homeserver.log") } },
    root: { level: "INFO", handlers: ["file"] },
    disable_existing_loggers: false,
  };
}

/** Writes Synapse's files into the data folder, and returns the path of the main one. JSON is valid YAML. */
export async function writeConfig(python: string, layout: Layout, overrides: object): Promise<string> {
  const { dataDir, serverName, clientPort, federationPort } = layout;
  const write = async (name: string, text: string): Promise<string> => {
    await writeFile(join(dataDir, name), text);
    return join(dataDir, name);
  };
  const signingSeed = randomBytes(32).toString("base64").replace(/=+$/, "");
  const config = {
    server_name: serverName,
    public_baseurl: `http://127.0.0.1:${clientPort}/`,
    listeners: [
      listener(clientPort, "client", false),
      ...(federationPort ? [listener(federationPort, "federation", true)] : []),
    ],
    database: { name: "sqlite3", args: { database: join(dataDir, "homeserver.db") } },
    media_store_path: join(dataDir, "media"),
    signing_key_path: await write("signing.key", `ed25519 a_local ${signingSeed}\n`),
    log_config: await write("log.json", JSON.stringify(logSettings(dataDir))),
    macaroon_secret_key: randomBytes(32).toString("hex"),
    form_secret: randomBytes(32).toString("hex"),
    report_stats: false,
    trusted_key_servers: [],
    enable_registration: true,
    enable_registration_without_verification: true,
    bcrypt_rounds: 4,
    room_list_publication_rules: [{ action: "allow" }],
    // A cached reply would show a restarted client an old first sync.
    caches: { sync_response_cache_duration: 0 },
    ...NO_RATE_LIMITS,
    ...(federationPort ? await federationSettings(python, dataDir) : { federation_domain_whitelist: [] }),
    ...overrides,
  };
  return write("homeserver.json", JSON.stringify(config, null, 2));
}
