import { ByteMap } from "../base/byte-map";
import { Bytes, OwnedBytes, equal32 } from "../base/bytes";
import { Fault, fail } from "../base/failure";
import { release } from "../base/heap";
import { endDict } from "../codec/signed-dict";
import { hash32 } from "../crypto/blake2b";
import { sign } from "../crypto/ed25519";
import { Dict } from "./dict";
import { HeldMessage } from "./held-message";
import { withoutRepeats } from "./key-list";
import { Kind } from "./kind";
import { MAX_SEQNO, Message } from "./message";

/** Waiting means pushed but not yet confirmed. */
export const enum State { Clean, Dirty, Waiting }

/** `covey_config_option` in covey.h. */
export const enum Option { SoundMerge = 1, KeepOldReads = 2 }

/** What every type of config shares: a message, where it stands with the server, and the keys to send it with. */
@unmanaged @final export class Config {
  state: State = State.Clean;
  needsDump: bool = false;
  options: i32 = 0;
  readonly held: HeldMessage = new HeldMessage();
  readonly keys: OwnedBytes = new OwnedBytes();
  readonly publicKey: OwnedBytes = new OwnedBytes();
  readonly secretKey: OwnedBytes = new OwnedBytes();
  /** The storage hashes of the held message, and those that the server can delete. */
  readonly current: ByteMap = new ByteMap();
  readonly obsolete: ByteMap = new ByteMap();
  /** Multipart messages, as they are dumped. */
  readonly partSets: OwnedBytes = new OwnedBytes();
  /** The hex IDs of the members whom this device is sending an invitation or a promotion. */
  readonly pendingSends: ByteMap = new ByteMap();
  /** Our signature of the held message, once made. Signing is most of a push, and the next change needs it again. */
  private ownSignature: OwnedBytes = new OwnedBytes();

  constructor(readonly kind: Kind) {
    const first = new Message(0);
    first.hash = hash32(endDict(first.writeUnsigned(), first.signature));
    this.held.holdClosed(first);
  }

  get isReadOnly(): bool {
    return this.publicKey.length != 0 && !this.secretKey.length;
  }

  /** Whether no seqno is left for a change. */
  get isExhausted(): bool {
    return this.state != State.Dirty && this.held.seqno == MAX_SEQNO;
  }

  setSigningKeys(publicKey: Bytes, secretKey: Bytes): void {
    this.publicKey.assign(publicKey);
    this.secretKey.assign(secretKey);
    this.ownSignature.clear();
  }

  /** With `dirty`, a new first key makes a writable config push again. */
  replaceKeys(keys: Bytes, dirty: bool): void {
    const old = this.keys;
    const sameFirst = keys.length && old.length ? equal32(keys.start, old.start) : keys.length == old.length;
    this.keys.assign(withoutRepeats(keys));
    if (!dirty || sameFirst || this.isReadOnly) return;
    // The same message can go out under the new key, so running out of seqnos never stops a rekey.
    if (this.isExhausted) this.enter(State.Waiting);
    else this.touch();
  }

  requireKey(): bool {
    return this.keys.length != 0 || fail("The config has no encryption key", Fault.NoKey);
  }

  /** The bytes of `snapshot`, which must be of the held message. Signs them if they need it and we can. */
  serialise(snapshot: Message): Bytes {
    const out = snapshot.writeUnsigned();
    if (snapshot.signature.length || !this.secretKey.length) return endDict(out, snapshot.signature);
    if (!this.ownSignature.length) this.ownSignature.assign(sign(this.secretKey.start, out.written));
    return endDict(out, this.ownSignature.view);
  }

  enter(state: State): void {
    if (this.state == State.Clean) {
      this.obsolete.addAll(this.current.keys());
      this.current.clear();
    }
    if (state == State.Dirty) this.ownSignature.clear();
    this.state = state;
    this.needsDump = true;
  }

  /** The server has the held message under these hashes. */
  settle(hashes: Bytes[]): void {
    this.enter(State.Clean);
    this.current.clear();
    for (let i = 0; i < hashes.length; i++) {
      if (hashes[i].length) this.current.add(hashes[i]);
      this.obsolete.delete(hashes[i]);
    }
  }

  adopt(message: Message, hashes: Bytes[]): void {
    this.held.holdClosed(message);
    this.ownSignature.clear();
    this.settle(hashes);
  }

  /** Comes before every change of the data. */
  touch(): bool {
    if (this.isReadOnly) return fail("The config is read-only: changing it takes the signing key", Fault.ReadOnly);
    if (this.isExhausted) return fail("The config has used its last seqno", Fault.TooLarge);
    if (this.state != State.Dirty) {
      const present = this.held.snapshot();
      if (this.held.isOpen) present.hash = hash32(this.serialise(present));
      this.held.increment(present);
    }
    this.enter(State.Dirty);
    return true;
  }

  /** A write that changes nothing. It always succeeds. */
  keep(): bool {
    if (this.state == State.Dirty) this.needsDump = true;
    return true;
  }

  /** Stores an edited root. Only for the types that have no tables. */
  putRoot(root: Dict): bool {
    if (!root.changed) return this.keep();
    const encoded = root.encode();
    if (!this.touch()) return false;
    this.held.tree.load(encoded);
    return true;
  }

  putRecord(table: Bytes, key: Bytes, record: Dict): bool {
    if (!record.changed) return this.keep();
    const encoded = record.encode();
    if (!this.touch()) return false;
    this.held.tree.put(table, key, encoded);
    return true;
  }

  /** Returns whether the record was there and is now gone. */
  eraseRecord(table: Bytes, key: Bytes): bool {
    if (!this.held.tree.table(table).has(key)) return !this.keep();
    if (!this.touch()) return false;
    this.held.tree.put(table, key, null);
    return true;
  }

  /** Hands the obsolete hashes over. Only a writer may have them deleted. */
  takeObsolete(): Bytes[] {
    const hashes = this.isReadOnly ? new Array<Bytes>() : this.obsolete.keys();
    this.obsolete.clear();
    return hashes;
  }

  destroy(): void {
    this.held.destroy();
    this.keys.destroy();
    this.publicKey.destroy();
    this.secretKey.destroy();
    this.current.destroy();
    this.obsolete.destroy();
    this.partSets.destroy();
    this.pendingSends.destroy();
    this.ownSignature.destroy();
    release(changetype<usize>(this));
  }
}
