import type Sodium from "libsodium-wrappers-sumo";

/** libsodium is large and serves only the vault and attachments, so it is loaded on first use. */
export async function loadSodium(): Promise<typeof Sodium> {
  const { default: sodium } = await import("libsodium-wrappers-sumo");
  await sodium.ready;
  return sodium;
}
