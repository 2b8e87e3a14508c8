import type { AuthDict } from "../auth/interactive-auth.js";
import { ClientBase } from "../client/base.js";
import { hasErrcode, requireField } from "../http/errors.js";
import { ClientPrefix, path } from "../http/request.js";
import type { IRefreshTokenResponse } from "../http/tokens.js";
import type {
  IAddThreePidOnlyBody,
  IBindThreePidBody,
  IMyDevice,
  IRequestTokenResponse,
  IThreepid,
  IWhoamiResponse,
  LoginFlow,
  LoginRequest,
  LoginResponse,
  RegisterRequest,
  RegisterResponse,
  SSOAction,
  UnbindResponse,
} from "../types/account.js";
import type { EmptyObject } from "../types/server.js";
import { randomString } from "../util/bytes.js";

/** What a text message is asked for with. `country` is two letters, such as `GB`. */
export type PhoneTokenArguments = [
  country: string,
  phoneNumber: string,
  clientSecret: string,
  sendAttempt: number,
  nextLink?: string,
];

/** Registering, logging in, devices and third-party IDs. */
export abstract class AuthApi extends ClientBase {
  /** @internal */
  protected abstract beforeLoginChanges(login: LoginResponse): Promise<void>;

  /** Whether a name is free to register. A name that the server would not allow rejects. */
  async isUsernameAvailable(username: string): Promise<boolean> {
    try {
      return (await this.http.request<{ available: boolean }>("GET", "/register/available", { username })).available;
    } catch (error) {
      if (hasErrcode(error, "M_USER_IN_USE")) return false;
      throw error;
    }
  }

  /** Registers with one stage of authentication, and asks for a refresh token. The client does not take the login. */
  register(
    username: string,
    password: string,
    sessionId: string | null,
    auth: AuthDict,
    _bindThreepids?: object,
    guestAccessToken?: string,
    inhibitLogin?: boolean,
  ): Promise<RegisterResponse> {
    return this.registerRequest({
      username: username ?? undefined,
      password: password ?? undefined,
      auth: sessionId ? { ...auth, session: sessionId } : auth,
      refresh_token: true,
      guest_access_token: guestAccessToken ?? undefined,
      inhibit_login: inhibitLogin ?? undefined,
    });
  }

  /** Makes one `/register` request. Use `InteractiveAuth` to go through the stages that the server asks for. */
  registerRequest(data: RegisterRequest, kind?: string): Promise<RegisterResponse> {
    return this.http.request("POST", "/register", { kind }, { ...data, auth: data.auth ?? undefined });
  }

  /** Registers a guest. Call `setGuest(true)` on the client that uses the result. */
  registerGuest({ body = {} }: { body?: RegisterRequest } = {}): Promise<RegisterResponse> {
    return this.registerRequest(body, "guest");
  }

  /** The ways to log in that the server offers. */
  loginFlows(): Promise<{ flows: LoginFlow[] }> {
    return this.http.request("GET", "/login");
  }

  /** Logs in without changing this client. Give the result to `createClient()`. */
  loginRequest(data: LoginRequest): Promise<LoginResponse> {
    return this.http.request("POST", "/login", undefined, data);
  }

  /** Logs in, and makes this client use the new login. Another user, or another device under Megolm, stops it. */
  async login(type: string, data: Omit<LoginRequest, "type">): Promise<LoginResponse> {
    const login = await this.loginRequest({ ...data, type });
    for (const field of ["access_token", "user_id"] as const) requireField(login, field, "/login");
    await this.beforeLoginChanges(login);
    this.credentials = { userId: login.user_id };
    this.deviceId = login.device_id;
    this.http.opts.refreshToken = login.refresh_token;
    this.setAccessToken(login.access_token);
    return login;
  }

  /** As `login()`, with a user name or Matrix ID and a password. */
  loginWithPassword(user: string, password: string): Promise<LoginResponse> {
    return this.login("m.login.password", { identifier: { type: "m.id.user", user: user.trim() }, password });
  }

  /** As `login()`, with the `loginToken` that single sign-on gave back. */
  loginWithToken(token: string): Promise<LoginResponse> {
    return this.login("m.login.token", { token: token.trim() });
  }

  /** Where to send the browser for single sign-on. It comes back to `redirectUrl` with a `loginToken`. */
  getSsoLoginUrl(redirectUrl: string, loginType = "sso", idpId?: string, action?: SSOAction): string {
    const endpoint = path`/login/${loginType}/redirect` + (idpId ? path`/${idpId}` : "");
    return this.http.getUrl(endpoint, { redirectUrl, action, "org.matrix.msc3824.action": action }).href;
  }

  /** A token with which another device can log in to this account, once. */
  requestLoginToken(auth?: AuthDict): Promise<{ login_token: string; expires_in_ms: number }> {
    return this.http.authedRequest("POST", "/login/get_token", undefined, { auth }, { prefix: ClientPrefix.V1 });
  }

  /** Trades a refresh token for new tokens. A client that was given one does this by itself. */
  refreshToken(refreshToken: string): Promise<IRefreshTokenResponse> {
    return this.http.request("POST", "/refresh", undefined, { refresh_token: refreshToken });
  }

  /** The server's own page for a stage of authentication that the app cannot show. */
  getFallbackAuthUrl(loginType: string, authSessionId: string): string {
    return this.http.getUrl(path`/auth/${loginType}/fallback/web`, { session: authSessionId }).href;
  }

  /** Whose the access token is. */
  whoami(): Promise<IWhoamiResponse> {
    return this.get("/account/whoami");
  }

  /** Changes the password. The server logs the other devices out unless `logoutDevices` is false. */
  setPassword(auth: AuthDict | null, newPassword: string, logoutDevices?: boolean): Promise<EmptyObject> {
    return this.post("/account/password", {
      auth: auth ?? undefined,
      new_password: newPassword,
      logout_devices: logoutDevices,
    });
  }

  /** Closes the account for good. `erase` asks the server to hide its messages from people who join later. */
  deactivateAccount(auth?: AuthDict | null, erase?: boolean): Promise<UnbindResponse> {
    return this.post("/account/deactivate", { auth: auth ?? undefined, erase });
  }

  /** The user's logins. */
  getDevices(): Promise<{ devices: IMyDevice[] }> {
    return this.get("/devices");
  }

  /** One of the user's logins. */
  async getDevice(deviceId: string): Promise<IMyDevice> {
    return this.get(path`/devices/${deviceId}`);
  }

  /** Renames a device. */
  async setDeviceDetails(deviceId: string, body: { display_name: string }): Promise<EmptyObject> {
    return this.put(path`/devices/${deviceId}`, body);
  }

  /** Logs a device out. */
  async deleteDevice(deviceId: string, auth?: AuthDict | null): Promise<EmptyObject> {
    return this.delete(path`/devices/${deviceId}`, { auth: auth ?? undefined });
  }

  /** Logs several devices out. */
  deleteMultipleDevices(devices: string[], auth?: AuthDict | null): Promise<EmptyObject> {
    return this.post("/delete_devices", { devices, auth: auth ?? undefined });
  }

  /** A secret for the requests that validate one address. */
  generateClientSecret(): string {
    return randomString(32);
  }

  /** Has the server send the e-mail for registering with an address. */
  requestRegisterEmailToken(
    email: string,
    clientSecret: string,
    sendAttempt: number,
    nextLink?: string,
  ): Promise<IRequestTokenResponse> {
    return this.#requestEmail("/register", email, clientSecret, sendAttempt, nextLink);
  }

  /** Has the server send the e-mail for adding an address to the account. */
  requestAdd3pidEmailToken(
    email: string,
    clientSecret: string,
    sendAttempt: number,
    nextLink?: string,
  ): Promise<IRequestTokenResponse> {
    return this.#requestEmail("/account/3pid", email, clientSecret, sendAttempt, nextLink);
  }

  /** Has the server send the e-mail for resetting a forgotten password. */
  requestPasswordEmailToken(
    email: string,
    clientSecret: string,
    sendAttempt: number,
    nextLink?: string,
  ): Promise<IRequestTokenResponse> {
    return this.#requestEmail("/account/password", email, clientSecret, sendAttempt, nextLink);
  }

  /** Has the server send the text message for registering with a phone number. */
  requestRegisterMsisdnToken(...args: PhoneTokenArguments): Promise<IRequestTokenResponse> {
    return this.#requestText("/register", ...args);
  }

  /** Has the server send the text message for adding a phone number to the account. */
  requestAdd3pidMsisdnToken(...args: PhoneTokenArguments): Promise<IRequestTokenResponse> {
    return this.#requestText("/account/3pid", ...args);
  }

  /** Has the server send the text message for resetting a forgotten password. */
  requestPasswordMsisdnToken(...args: PhoneTokenArguments): Promise<IRequestTokenResponse> {
    return this.#requestText("/account/password", ...args);
  }

  /** Hands in the code from such a message, at the `submit_url` that came with its session. */
  submitMsisdnTokenOtherUrl(
    url: string,
    sid: string,
    clientSecret: string,
    token: string,
  ): Promise<{ success: boolean }> {
    return this.http.requestOtherUrl("POST", url, { sid, client_secret: clientSecret, token: token.trim() });
  }

  /** The addresses on the account. */
  getThreePids(): Promise<{ threepids: IThreepid[] }> {
    return this.get("/account/3pid");
  }

  /** Adds a validated address to the account. */
  addThreePidOnly(data: IAddThreePidOnlyBody): Promise<EmptyObject> {
    return this.post("/account/3pid/add", { ...data, auth: data.auth ?? undefined });
  }

  /** Publishes an address on an identity server, so that others can find the user by it. */
  bindThreePid(data: IBindThreePidBody): Promise<EmptyObject> {
    return this.post("/account/3pid/bind", data);
  }

  /** Takes an address off the identity server, and keeps it on the account. */
  unbindThreePid(medium: string, address: string): Promise<UnbindResponse> {
    return this.post("/account/3pid/unbind", { medium, address, id_server: this.getIdentityServerUrl(true) });
  }

  /** Takes an address off the account. */
  deleteThreePid(medium: string, address: string): Promise<UnbindResponse> {
    return this.post("/account/3pid/delete", { medium, address });
  }

  /** The `idBaseUrl` that the client was given. */
  getIdentityServerUrl(stripProtocol = false): string | undefined {
    const url = this.parts.options.idBaseUrl?.trim().replace(/\/+$/, "");
    return stripProtocol ? url?.replace(/^https?:\/\//i, "") : url;
  }

  /** A token that proves to another service who the user is. */
  async getOpenIdToken(): Promise<{
    access_token: string;
    token_type: string;
    matrix_server_name: string;
    expires_in: number;
  }> {
    return this.post(path`/user/${this.getSafeUserId()}/openid/request_token`);
  }

  #requestText(
    purpose: string,
    ...[country, phone_number, client_secret, send_attempt, next_link]: PhoneTokenArguments
  ): Promise<IRequestTokenResponse> {
    const body = { country, phone_number, client_secret, send_attempt, next_link };
    return this.http.request("POST", `${purpose}/msisdn/requestToken`, undefined, body);
  }

  #requestEmail(
    purpose: string,
    email: string,
    secret: string,
    attempt: number,
    nextLink?: string,
  ): Promise<IRequestTokenResponse> {
    const body = { email: email.trim(), client_secret: secret, send_attempt: attempt, next_link: nextLink };
    return this.http.request("POST", `${purpose}/email/requestToken`, undefined, body);
  }
}
