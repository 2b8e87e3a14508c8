import { ByteMap } from "../base/byte-map";
import { Bytes, OwnedBytes, prefixOf } from "../base/bytes";
import { release } from "../base/heap";
import { diff } from "./diff";
import { LAG, Lag, Message } from "./message";
import { Tree } from "./tree";

/**
 * The message that a config holds between calls. A closed one was parsed, and keeps its diff, hash and signature.
 * An open one was made here, and works its diff out from the data that it started with.
 */
@unmanaged @final export class HeldMessage {
  seqno: i64 = 0;
  readonly tree: Tree = new Tree();
  /** Both empty while it is open. */
  readonly hash: OwnedBytes = new OwnedBytes();
  private signature: OwnedBytes = new OwnedBytes();
  private diffOrBase: OwnedBytes = new OwnedBytes();
  private unknown: OwnedBytes = new OwnedBytes();
  private lags: ByteMap = new ByteMap();

  get isOpen(): bool {
    return !this.hash.length;
  }

  holdClosed(message: Message): void {
    this.tree.load(message.data);
    this.hold(message, message.diff);
  }

  /** `message` has no hash and no signature. */
  holdOpen(message: Message, base: Bytes): void {
    this.tree.load(message.data);
    this.hold(message, base);
  }

  /** Opens the next seqno. `present` is a snapshot, with its hash. */
  increment(present: Message): void {
    const next = new Message(present.seqno + 1);
    next.unknown = present.unknown;
    next.lags = present.lags;
    next.lags.push(new Lag(present.id, present.diff));
    this.hold(next, present.data);
  }

  /** It is good until this next changes. */
  snapshot(): Message {
    const message = new Message(this.seqno);
    message.data = this.tree.encode();
    message.diff = this.isOpen ? diff(this.diffOrBase.view, message.data) : this.diffOrBase.view;
    for (let i = 0; i < this.lags.size; i++) message.lags.push(new Lag(this.lags.keyAt(i), this.lags.valueAt(i)));
    message.unknown = this.unknown.view;
    message.signature = this.signature.view;
    message.hash = this.hash.view;
    return message;
  }

  destroy(): void {
    this.tree.destroy();
    this.hash.destroy();
    this.signature.destroy();
    this.diffOrBase.destroy();
    this.unknown.destroy();
    this.lags.destroy();
    release(changetype<usize>(this));
  }

  private hold(message: Message, diffOrBase: Bytes): void {
    // The new lags may be views of the old ones and of the old diff, so they are copied first.
    const lags = new ByteMap();
    for (let i = 0; i < message.lags.length; i++) {
      const lag = message.lags[i];
      if (prefixOf(lag.id) > message.seqno - LAG) lags.set(lag.id, lag.diff);
    }
    this.lags.destroy();
    this.lags = lags;
    this.seqno = message.seqno;
    this.diffOrBase.assign(diffOrBase);
    this.unknown.assign(message.unknown);
    this.signature.assign(message.signature);
    this.hash.assign(message.hash);
  }
}
