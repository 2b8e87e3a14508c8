// A picture is a URL and the key that decrypts it. Either is stored only with the other.
import { Bytes } from "../base/bytes";
import { Fields } from "./fields";
import { Struct } from "./struct";

/** `user_profile_pic` */
export const PICTURE_BYTES = 256;
const MAX_URL_BYTES = 223;
const KEY_OFFSET = 224;

export function readPicture(
  out: Struct, offset: i32, fields: Fields, urlField: string = "p", keyField: string = "q",
): void {
  const url = fields.text(urlField), key = fields.fixed(keyField, 32);
  if (!url.length || !key.length) return;
  out.setBytes(offset, MAX_URL_BYTES, url);
  out.setBytes(offset + KEY_OFFSET, 32, key);
}

/** Returns whether there is a picture. */
export function writePicture(
  fields: Fields, from: Struct, offset: i32, urlField: string = "p", keyField: string = "q",
): bool {
  const url = from.text(offset, MAX_URL_BYTES);
  fields.setText(urlField, url);
  fields.setText(keyField, url.length ? from.bytes(offset + KEY_OFFSET, 32) : Bytes.empty());
  return url.length != 0;
}
