// Most of the cost of decrypting a message is checking its author's key and signature, and a group's messages come
// from few authors. So this remembers each key that has signed something valid, and gives the frequent ones a comb.
// It holds only public values, and is shared by all groups.
import { Bytes, copy32, equal32 } from "../base/bytes";
import { allocateZeroed, release } from "../base/heap";
import { buildComb, widenBaseComb } from "../crypto/comb";
import { Verifier } from "../crypto/ed25519";
import { Z, decodePublicKey, isCanonicalPoint, negatePoint, pointFromAffine, toMontgomery } from "../crypto/edwards";

const SETS = 256;
const WAYS = 4;
const SLOT_BYTES: usize = 160;

const MAX_COMBS = 64;
const COMB_WIDTH = 6;
const MESSAGES_BEFORE_COMB = 12;

// Building a comb takes time that only later messages pay back. Credit is the time that the cache has saved and not
// yet spent, so whatever the order of senders, all it can ever lose is its opening balance. Savings count for half.
const KNOWN_KEY_SAVES = 1;
const COMB_SAVES = 4;
const COMB_COSTS = 96;
const MAX_CREDIT = MAX_COMBS * COMB_COSTS;

/** The start of a slot. The public key, its X25519 form, and the x and y of its negation follow. */
@unmanaged @final class Slot {
  lastUse: u64;
  uses: i32;
  comb: usize;

  @inline get publicKey(): usize {
    return changetype<usize>(this) + 16;
  }

  @inline get exchangeKey(): usize {
    return this.publicKey + 32;
  }

  @inline get coordinates(): usize {
    return this.publicKey + 64;
  }

  dropComb(): void {
    if (this.comb) combCount--;
    release(this.comb);
    this.comb = this.uses = 0;
  }
}

let slots: usize = 0;
let clock: u64 = 0;
let combCount = 0;
let credit = MAX_CREDIT;

@inline function slotAt(index: i32): Slot {
  return changetype<Slot>(slots + usize(index) * SLOT_BYTES);
}

/** The key's slot, or else the one that it would take. */
function slotFor(publicKey: usize): Slot {
  if (!slots) slots = allocateZeroed(usize(SETS * WAYS) * SLOT_BYTES);
  const first = (load<i32>(publicKey) & (SETS - 1)) * WAYS;
  let oldest = slotAt(first);
  for (let way = 0; way < WAYS; way++) {
    const slot = slotAt(first + way);
    if (slot.lastUse && equal32(slot.publicKey, publicKey)) return slot;
    if (slot.lastUse < oldest.lastUse) oldest = slot;
  }
  return oldest;
}

function giveComb(slot: Slot): void {
  if (combCount == MAX_COMBS) {
    let oldest = slot;
    for (let i = 0; i < SETS * WAYS; i++) if (slotAt(i).comb && slotAt(i).lastUse < oldest.lastUse) oldest = slotAt(i);
    // Among more busy senders than there are combs, swapping them about would gain nothing.
    slot.uses = 0;
    if (clock - oldest.lastUse < u64(SETS * WAYS)) return;
    oldest.dropComb();
  }
  widenBaseComb();
  slot.comb = buildComb(pointFromAffine(slot.coordinates), COMB_WIDTH);
  combCount++;
  credit -= COMB_COSTS;
}

function verifyNewSender(slot: Slot, publicKey: usize, message: Bytes, signature: usize): bool {
  const point = isCanonicalPoint(publicKey) ? decodePublicKey(publicKey) : 0;
  if (!point) return false;
  negatePoint(point);
  if (!new Verifier(publicKey, point).verifyVartime(message, signature)) return false;
  slot.dropComb();
  copy32(slot.publicKey, publicKey);
  toMontgomery(slot.exchangeKey, point);
  memory.copy(slot.coordinates, point, Z);
  return true;
}

/** Returns the author's X25519 public key, or 0 if the author's key or the signature is bad. */
export function verifySender(publicKey: usize, message: Bytes, signature: usize): usize {
  const slot = slotFor(publicKey);
  if (slot.lastUse && equal32(slot.publicKey, publicKey)) {
    const negated = slot.comb ? slot.comb : pointFromAffine(slot.coordinates);
    if (!new Verifier(publicKey, negated, slot.comb ? COMB_WIDTH : 0).verifyVartime(message, signature)) return 0;
    credit = min(credit + (slot.comb ? COMB_SAVES : KNOWN_KEY_SAVES), MAX_CREDIT);
  } else if (!verifyNewSender(slot, publicKey, message, signature)) return 0;
  slot.lastUse = ++clock;
  if (!slot.comb && ++slot.uses >= MESSAGES_BEFORE_COMB && credit >= COMB_COSTS) giveComb(slot);
  return slot.exchangeKey;
}
