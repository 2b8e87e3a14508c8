import type { Account } from "@covey/testing";
import { until } from "@covey/testing";
import { onTestFinished, vi } from "vitest";

(Promise as any).withResolvers ??= () => {
  const parts: any = {};
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
};

export const QUIET = { trace() {}, debug() {}, info() {}, warn() {}, error() {}, getChild: () => QUIET };

/** A syncing matrix-js-sdk client with encryption. */
export async function encryptedPeer(account: Account, options = {}) {
  const sdk = await import("matrix-js-sdk");
  // Parts of it log past the logger that they are given.
  for (const level of ["debug", "info", "warn"] as const) vi.spyOn(console, level).mockImplementation(() => {});
  const peer = sdk.createClient({ ...account, logger: QUIET, ...options });
  await peer.initRustCrypto({ useIndexedDB: false });
  await peer.startClient();
  onTestFinished(() => peer.stopClient());
  await until(
    async () => (await peer.downloadKeysForUsers([account.userId])).device_keys[account.userId][account.deviceId],
  );
  await until(() => peer.isInitialSyncComplete());
  return peer;
}
