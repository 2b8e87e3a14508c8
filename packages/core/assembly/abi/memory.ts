import { Bytes } from "../base/bytes";
import { allocate, allocateZeroed, isLiveBlock, release } from "../base/heap";

const MAX_BLOCK_BYTES: usize = 1 << 28;
/** The allocator traps if the memory cannot grow, so large blocks are refused well before 4 GiB. */
const MAX_PAGES = 1 << 15;

export function malloc(size: usize): usize {
  return size > MAX_BLOCK_BYTES || (size >> 20 && memory.size() >= MAX_PAGES) ? 0 : allocate(size);
}

export function free(block: usize): void {
  if (isLiveBlock(block)) release(block);
}

function totalLength(items: Bytes[]): i32 {
  let total = 0;
  for (let i = 0; i < items.length; i++) total += items[i].length;
  return total;
}

/** Copies the items to `content`, each followed by `gap` zeros, and points the array at them. Returns their end. */
function layOut(array: usize, content: usize, items: Bytes[], gap: i32): usize {
  for (let i = 0; i < items.length; i++) {
    store<usize>(array + (i << 2), content);
    items[i].copyTo(content);
    content += items[i].length + gap;
  }
  return content;
}

/** A `config_string_list` in one block, or null for null. */
export function giveStringList(strings: Bytes[] | null): usize {
  if (!strings) return 0;
  const count = strings.length, list = allocateZeroed(8 + count * 5 + totalLength(strings));
  store<usize>(list, list + 8);
  store<i32>(list, count, 4);
  layOut(list + 8, list + 8 + (count << 2), strings, 1);
  return list;
}

/** A `config_push_data` in one block. */
export function givePushData(seqno: i64, messages: Bytes[], obsolete: Bytes[]): usize {
  const count = messages.length;
  const data = allocateZeroed(32 + count * 8 + obsolete.length * 5 + totalLength(messages) + totalLength(obsolete));
  const starts = data + 32, lengths = starts + (count << 2), hashes = lengths + (count << 2);
  store<i64>(data, seqno);
  store<usize>(data, starts, 8);
  store<usize>(data, lengths, 12);
  store<i32>(data, count, 16);
  store<usize>(data, hashes, 20);
  store<i32>(data, obsolete.length, 24);
  for (let i = 0; i < count; i++) store<i32>(lengths + (i << 2), messages[i].length);
  layOut(hashes, layOut(starts, hashes + (obsolete.length << 2), messages, 0), obsolete, 1);
  return data;
}
