import { hasStatus } from "../http/errors.js";
import { cleanBaseUrl } from "../http/http-api.js";
import { isObject } from "../util/json.js";
import { checkHomeserver, fetchSmallJson, type IClientWellKnown, wellKnownUrl } from "./discovery.js";

/** What the app should do with a result of discovery. */
export enum AutoDiscoveryAction {
  SUCCESS = "SUCCESS",
  IGNORE = "IGNORE",
  PROMPT = "PROMPT",
  FAIL_PROMPT = "FAIL_PROMPT",
  FAIL_ERROR = "FAIL_ERROR",
}

/** Why discovery failed. */
export enum AutoDiscoveryError {
  Invalid = "Invalid homeserver discovery response",
  GenericFailure = "Failed to get autodiscovery configuration from server",
  InvalidHsBaseUrl = "Invalid base_url for m.homeserver",
  InvalidHomeserver = "Homeserver URL does not appear to be a valid Matrix homeserver",
  InvalidIsBaseUrl = "Invalid base_url for m.identity_server",
  InvalidIdentityServer = "Identity server URL does not appear to be a valid identity server",
}

/** The result of discovery for one kind of server. */
export interface WellKnownConfig {
  state: AutoDiscoveryAction;
  error: AutoDiscoveryError | null;
  base_url: string | null;
}

/** The `.well-known` file, with a verdict on each of its servers. */
export interface ClientConfig {
  "m.homeserver": WellKnownConfig;
  "m.identity_server": WellKnownConfig;
  [key: string]: any;
}

const { SUCCESS, PROMPT, FAIL_PROMPT, FAIL_ERROR } = AutoDiscoveryAction;

let fetchFn: typeof fetch | undefined;

function verdict(state: AutoDiscoveryAction, error?: AutoDiscoveryError, baseUrl?: string): WellKnownConfig {
  return { state, error: error ?? null, base_url: baseUrl ?? null };
}

function withoutIdentityServer(homeserver: WellKnownConfig): ClientConfig {
  return { "m.homeserver": homeserver, "m.identity_server": verdict(PROMPT) };
}

function usableUrl(section: unknown): string | undefined {
  try {
    return isObject(section) ? cleanBaseUrl(section.base_url) : undefined;
  } catch {
    return undefined;
  }
}

async function judgeHomeserver(section: unknown): Promise<WellKnownConfig> {
  if (!isObject(section)) return verdict(FAIL_PROMPT, AutoDiscoveryError.Invalid);
  const url = usableUrl(section);
  if (!url) return verdict(section.base_url ? FAIL_ERROR : FAIL_PROMPT, AutoDiscoveryError.InvalidHsBaseUrl);
  return checkHomeserver(url, { fetchFn }).then(
    () => verdict(SUCCESS, undefined, url),
    () => verdict(FAIL_ERROR, AutoDiscoveryError.InvalidHomeserver, url),
  );
}

async function judgeIdentityServer(section: unknown): Promise<WellKnownConfig> {
  if (section === undefined) return verdict(PROMPT);
  const url = usableUrl(section);
  if (!url) return verdict(FAIL_PROMPT, AutoDiscoveryError.InvalidIsBaseUrl);
  const status = await fetchSmallJson(`${url}/_matrix/identity/v2`, { fetchFn }).catch(() => undefined);
  return status
    ? verdict(SUCCESS, undefined, url)
    : verdict(FAIL_PROMPT, AutoDiscoveryError.InvalidIdentityServer, url);
}

/** Discovery with matrix-js-sdk's result objects. `discoverHomeserver()` is simpler to use. */
export class AutoDiscovery {
  static readonly SUCCESS = AutoDiscoveryAction.SUCCESS;
  static readonly PROMPT = AutoDiscoveryAction.PROMPT;
  static readonly FAIL_PROMPT = AutoDiscoveryAction.FAIL_PROMPT;
  static readonly FAIL_ERROR = AutoDiscoveryAction.FAIL_ERROR;
  static readonly ERROR_INVALID = AutoDiscoveryError.Invalid;
  static readonly ERROR_GENERIC_FAILURE = AutoDiscoveryError.GenericFailure;
  static readonly ERROR_INVALID_HS_BASE_URL = AutoDiscoveryError.InvalidHsBaseUrl;
  static readonly ERROR_INVALID_HOMESERVER = AutoDiscoveryError.InvalidHomeserver;
  static readonly ERROR_INVALID_IS_BASE_URL = AutoDiscoveryError.InvalidIsBaseUrl;
  static readonly ERROR_INVALID_IDENTITY_SERVER = AutoDiscoveryError.InvalidIdentityServer;

  /** Sets the `fetch` that this class uses. */
  static setFetchFn(replacement: typeof fetch): void {
    fetchFn = replacement;
  }

  /** Fetches a domain's `.well-known` file and checks the servers that it names. */
  static async findClientConfig(domain: string): Promise<ClientConfig> {
    const url = wellKnownUrl(domain);
    try {
      return await AutoDiscovery.fromDiscoveryConfig(await fetchSmallJson(url, { fetchFn }));
    } catch (error) {
      return withoutIdentityServer(
        hasStatus(error, 404) ? verdict(PROMPT) : verdict(FAIL_PROMPT, AutoDiscoveryError.Invalid),
      );
    }
  }

  /** Checks the servers that a `.well-known` file names. */
  static async fromDiscoveryConfig(wellKnown?: IClientWellKnown): Promise<ClientConfig> {
    const homeserver = await judgeHomeserver(wellKnown?.["m.homeserver"]);
    if (homeserver.state !== SUCCESS) return withoutIdentityServer(homeserver);
    const identityServer = await judgeIdentityServer(wellKnown?.["m.identity_server"]);
    return { ...wellKnown, "m.homeserver": homeserver, "m.identity_server": identityServer };
  }

  /** A domain's `.well-known` file, unchecked, or `{}` if it cannot be had. */
  static async getRawClientConfig(domain: string): Promise<IClientWellKnown> {
    return (await fetchSmallJson(wellKnownUrl(domain), { fetchFn }).catch(() => undefined)) ?? {};
  }
}
