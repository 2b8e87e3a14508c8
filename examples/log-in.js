import { createClient } from "@covey/sync";

/** Logs in as the user that the environment names, and resolves to a client that has not been started. */
export async function logIn() {
  const { HOMESERVER: baseUrl, MATRIX_USER: user, MATRIX_PASSWORD: password } = process.env;
  if (!baseUrl || !user || !password) {
    console.error("Set HOMESERVER, MATRIX_USER and MATRIX_PASSWORD");
    process.exit(2);
  }
  const identifier = /** @type {const} */ ({ type: "m.id.user", user });
  const login = await createClient({ baseUrl }).loginRequest({ type: "m.login.password", identifier, password });
  return createClient({ baseUrl, userId: login.user_id, deviceId: login.device_id, accessToken: login.access_token });
}
