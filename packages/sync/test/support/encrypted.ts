import "@covey/sync/megolm";
import { type Account, registerUser } from "@covey/testing";
import { inject } from "vitest";
import { connect, start } from "./clients.ts";

export const newAccount = (name: string) => registerUser(inject("homeserverUrl"), name);

export async function encrypted(account: Account, options = {}, startOptions = {}) {
  const client = connect(account, options);
  await client.initRustCrypto();
  return start(client, startOptions);
}
