// The fields of a member, a contact or a joined group that have no place in its struct: newer ones, and an app's own.
import { Bytes } from "../base/bytes";
import { fail, failed, hasFailed } from "../base/failure";
import { canonical } from "../codec/bencode-canonical";
import { Reader } from "../codec/bencode-reader";
import { Config } from "../config/config";
import { Kind } from "../config/kind";
import { checkValue } from "../config/validate";
import { Place, storeAt } from "../schemas/place";
import { Shape } from "../schemas/shape";
import { Output, bytes, finish, finishWithSuccess, text } from "./call";
import { enterConfig } from "./handles";
import { locate } from "./records";

/** The root, the table and the record. */
const FIELD_DEPTH = 3;

function locateRecord(config: Config | null, id: usize): Place | null {
  if (!config) return null;
  if (config.kind == Kind.GroupMembers) return locate(config, Shape.Member, id);
  if (config.kind == Kind.Contacts) return locate(config, Shape.Contact, id);
  return config.kind == Kind.UserGroups
    ? locate(config, Shape.Group, id)
    : failed<Place>("The config is of the wrong type");
}

/** Null for no bytes. */
function checkedValue(encoded: Bytes): Bytes | null {
  if (!encoded.length) return null;
  const reader = new Reader(encoded);
  checkValue(reader, FIELD_DEPTH);
  if (!reader.failed && reader.position == encoded.end) return canonical(encoded);
  return failed<Bytes>("A field must be a bencoded integer, string, sorted set or dict");
}

export function covey_record_get_field(handle: usize, id: usize, name: usize, out: usize, length: usize): bool {
  const key = text(name), output = new Output(out, length), place = locateRecord(enterConfig(handle), id);
  const value = place ? place.fields.get(key) : null;
  output.give(value);
  return finish(value != null);
}

export function covey_record_set_field(handle: usize, id: usize, name: usize, value: usize, length: usize): bool {
  const key = text(name), encoded = checkedValue(bytes(value, length));
  const config = enterConfig(handle), place = locateRecord(config, id);
  if (place && !place.isStored) fail("There is no record with this ID");
  if (config && place && !hasFailed()) {
    const fields = place.fields;
    fields.set(key, encoded);
    storeAt(config, place, fields);
  }
  return finishWithSuccess();
}
