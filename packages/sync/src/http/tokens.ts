import { HTTPError, isTransient, MatrixError, requireField } from "./errors.js";

/** The tokens of a login. */
export interface AccessTokens {
  accessToken: string;
  refreshToken?: string;
  expiry?: Date;
}

/** The body of a `/refresh` response. */
export interface IRefreshTokenResponse {
  access_token: string;
  refresh_token?: string;
  expires_in_ms?: number;
}

/** Thrown by a `tokenRefreshFunction` to say that the login has ended. Any other failure is tried again later. */
export class TokenRefreshLogoutError extends Error {
  override name = "TokenRefreshLogoutError";

  constructor(cause?: Error) {
    super(cause?.message ?? "The refresh token was refused", { cause });
  }
}

/** The client's tokens and the hooks around renewing them. */
export interface TokenOptions {
  accessToken?: string;
  /** With this, an expired access token is renewed and the request is made again. */
  refreshToken?: string;
  /** Told of new tokens, so that the app can save them. It is awaited before they are used. */
  onTokenRefresh?: (tokens: AccessTokens) => void | Promise<void>;
  /** Renews tokens in place of `/refresh`, for a login that was made through OAuth. */
  tokenRefreshFunction?: (refreshToken: string) => Promise<AccessTokens>;
}

/** Drops the spaces and BOM around a token read from a file. `fetch` would quote a malformed one in its error. */
export function cleanToken(token: string | undefined): string | undefined {
  const trimmed = token?.trim();
  if (trimmed && !/^[\x20-\x7e]+$/.test(trimmed)) {
    throw new TypeError("The access token has a line break or a character that is not ASCII");
  }
  return trimmed || undefined;
}

/** Renews the access token once, however many requests find it expired together. */
export class TokenRenewal {
  #running: Promise<Error | undefined> | undefined;

  constructor(
    private readonly options: TokenOptions,
    private readonly refresh: (refreshToken: string) => Promise<IRefreshTokenResponse>,
    private readonly report: (error: unknown) => void,
  ) {}

  /** Resolves to whether there is now a token to try other than `refused`. Rejects if it is too soon to tell. */
  async renew(refused: string | undefined, refusal: MatrixError): Promise<boolean> {
    if (this.options.accessToken !== refused) return this.options.accessToken !== undefined;
    const refreshToken = this.options.refreshToken?.trim();
    if (!refreshToken) return false;
    const failure = await (this.#running ??= this.#trade(refreshToken).finally(() => (this.#running = undefined)));
    // The spec has the answer to the refresh decide whether the device remains.
    if (failure instanceof MatrixError) refusal.data.soft_logout = failure.data.soft_logout === true;
    return failure === undefined;
  }

  /** Resolves to the error that ended the login, if one did. */
  async #trade(refreshToken: string): Promise<Error | undefined> {
    const { options } = this;
    let tokens: AccessTokens;
    try {
      tokens = await (options.tokenRefreshFunction?.(refreshToken) ?? this.#askServer(refreshToken));
    } catch (error) {
      if (error instanceof TokenRefreshLogoutError || (error instanceof HTTPError && !isTransient(error))) return error;
      throw error;
    }
    tokens = { ...tokens, refreshToken: tokens.refreshToken ?? refreshToken };
    // The server revokes the old refresh token when the new access token is first used, so save first.
    try {
      await options.onTokenRefresh?.(tokens);
    } catch (error) {
      this.report(error);
    }
    options.accessToken = cleanToken(tokens.accessToken);
    options.refreshToken = tokens.refreshToken;
    return undefined;
  }

  async #askServer(refreshToken: string): Promise<AccessTokens> {
    const reply = await this.refresh(refreshToken);
    const { access_token, refresh_token, expires_in_ms } = requireField(reply, "access_token", "/refresh");
    const expiry = expires_in_ms === undefined ? undefined : new Date(Date.now() + expires_in_ms);
    return { accessToken: access_token, refreshToken: refresh_token, expiry };
  }
}
