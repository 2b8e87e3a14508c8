import { randomBytes } from "node:crypto";

/** Fits `createClient` as it is. */
export interface Account {
  baseUrl: string;
  userId: string;
  deviceId: string;
  accessToken: string;
  password: string;
}

/** Registers a user whose name starts with `prefix` and is unique on a shared server. */
export async function registerUser(baseUrl: string, prefix = "user"): Promise<Account> {
  const password = randomBytes(12).toString("hex");
  const username = `${prefix}-${randomBytes(4).toString("hex")}`;
  const response = await fetch(`${baseUrl}/_matrix/client/v3/register`, {
    method: "POST",
    body: JSON.stringify({ username, password, auth: { type: "m.login.dummy" } }),
  });
  if (!response.ok) throw new Error(`Registering ${username} failed: ${await response.text()}`);
  const { user_id, device_id, access_token } = await response.json();
  return { baseUrl, userId: user_id, deviceId: device_id, accessToken: access_token, password };
}
