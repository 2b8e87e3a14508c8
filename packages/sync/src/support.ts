/**
 * Small utilities for code that is built on the client, such as another `Encryption`.
 *
 * @module
 */
import { isDeepEqual } from "@covey/timeline";

export { hasErrcode, hasStatus, isTransient, orNullIfMissing, orNullIfNotFound } from "./http/errors.js";
export { path } from "./http/request.js";
export { MEMBERSHIPS } from "./sync/sections.js";
export {
  abortError,
  asError,
  backoffMs,
  defer,
  type Deferred,
  ignore,
  onAbort,
  Pause,
  Serial,
  sleep,
  untilAborted,
} from "./util/async.js";
export {
  concatBytes,
  decodeBase64,
  decodeText,
  decodeUtf8,
  encodeBase64,
  encodeBase64Url,
  encodeUtf8,
  randomBytes,
  randomString,
} from "./util/bytes.js";
export { isRoomAlias, isRoomId, isUserId } from "./util/ids.js";
export { isObject, parseObject } from "./util/json.js";
export { formatServerName, parseServerName, type ServerName } from "./util/server-name.js";

/** Whether two JSON values are equal, whatever the order of their keys. */
export function sameJson(a: any, b: any): boolean {
  return isDeepEqual(a, b);
}
