import { parseObject } from "@covey/sync/support";

export interface Credentials {
  baseUrl: string;
  userId: string;
  deviceId: string;
  accessToken: string;
}

/** What lets this browser open an account without asking again. */
export interface Login extends Credentials {
  recoveryCode: string;
  /** The identity is new, and the user has yet to be shown its recovery code. */
  isCodeUnseen?: boolean;
  /** The homeserver no longer takes the token. The store is kept for when the user has signed in again. */
  hasEnded?: boolean;
  /** The unencrypted rooms that the user has agreed to write in. */
  plainRooms?: string[];
}

const PREFIX = "covey.login.v1 ";
/** In `sessionStorage` for this tab, and in `localStorage` for new ones. */
const CURRENT = "covey.current";

export const findLogin = (userId: string): Login | undefined =>
  parseObject(localStorage.getItem(PREFIX + userId) ?? "") as Login | undefined;

export function savedLogins(): Login[] {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  return keys.flatMap((key) => findLogin(key.slice(PREFIX.length)) ?? []);
}

export function currentLogin(): Login | undefined {
  const userId = sessionStorage.getItem(CURRENT) ?? localStorage.getItem(CURRENT) ?? "";
  sessionStorage.setItem(CURRENT, userId);
  const login = findLogin(userId);
  return login?.hasEnded ? undefined : login;
}

export function enterAccount(login: Login): void {
  localStorage.setItem(PREFIX + login.userId, JSON.stringify(login));
  for (const storage of [localStorage, sessionStorage]) storage.setItem(CURRENT, login.userId);
}

export function amendLogin(changes: Partial<Login>): void {
  enterAccount({ ...currentLogin()!, ...changes });
}

/** Goes to the sign-in page, and keeps the login. */
export function leaveAccount(): void {
  sessionStorage.setItem(CURRENT, "");
  history.replaceState(null, "", location.pathname);
  location.reload();
}

export function signInAgain(): void {
  amendLogin({ hasEnded: true });
  leaveAccount();
}

export function forgetLogin(userId: string): void {
  localStorage.removeItem(PREFIX + userId);
  leaveAccount();
}
