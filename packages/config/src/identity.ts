import { checkBytes } from "./core/check.js";
import { withCore } from "./core/instance.js";
import { toHex } from "./core/text.js";

/** An Ed25519 key pair. The seed is all that needs keeping. */
export interface KeyPair {
  /** 32 bytes. */
  seed: Uint8Array;
  /** 32 bytes. */
  publicKey: Uint8Array;
  /** The seed, then the public key. */
  secretKey: Uint8Array;
}

/** A user. */
export interface Identity extends KeyPair {
  /** `05` and the X25519 public key, in hex. */
  sessionId: string;
}

/** A group. Whoever holds this is one of its admins. */
export interface GroupIdentity extends KeyPair {
  /** `03` and the public key, in hex. */
  groupId: string;
}

function keyPair(seed: Uint8Array = crypto.getRandomValues(new Uint8Array(32))): KeyPair {
  const secretKey = withCore((core, memory) =>
    memory.output(64, (out) => core.covey_secret_key_from_seed(memory.put(seed, "seed", 32), out)),
  );
  return { seed: secretKey.slice(0, 32), publicKey: secretKey.slice(32), secretKey };
}

/** The user of a 32-byte seed, or a new one. */
export function createIdentity(seed?: Uint8Array): Identity {
  const pair = keyPair(seed);
  return { ...pair, sessionId: sessionIdOf(pair.publicKey) };
}

/** The group of a 32-byte seed, or a new one. */
export function createGroupIdentity(seed?: Uint8Array): GroupIdentity {
  const pair = keyPair(seed);
  return { ...pair, groupId: groupIdOf(pair.publicKey) };
}

/** The Session ID of an Ed25519 public key. Throws unless it is a proper key. */
export function sessionIdOf(publicKey: Uint8Array): string {
  return withCore((core, memory) =>
    memory.outputText(67, (out) => core.covey_session_id(memory.put(publicKey, "publicKey", 32), out)),
  );
}

/** The group ID of an Ed25519 public key. */
export function groupIdOf(publicKey: Uint8Array): string {
  return `03${toHex(checkBytes(publicKey, "publicKey", 32))}`;
}
