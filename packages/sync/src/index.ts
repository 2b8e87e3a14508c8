/**
 * A Matrix client with matrix-js-sdk's API. It also exports everything in `@covey/timeline`.
 *
 * @module
 */
export * from "@covey/timeline";

export { createClient, MatrixClient } from "./client/matrix-client.js";
export * from "./client/events.js";
export type * from "./client/options.js";
export type { ClientBase } from "./client/base.js";
export type * from "./api/auth.js";
export type * from "./api/history.js";
export type * from "./api/messaging.js";
export type * from "./api/profile.js";
export type * from "./api/push.js";
export type * from "./api/rooms.js";
export type * from "./api/server.js";

export * from "./auth/auto-discovery.js";
export { type DiscoveryOptions, DiscoveryError, discoverHomeserver, type IClientWellKnown } from "./auth/discovery.js";
export * from "./auth/interactive-auth.js";

export * from "./encryption/crypto-api.js";
export * from "./encryption/crypto-types.js";
export type { Encryption, EncryptionHost, EventPayload } from "./encryption/encryption.js";

export type { IPaginateOpts } from "./history/paginate.js";
export * from "./history/search.js";

export { ConnectionError, HTTPError, type IErrorJson, MatrixError, safeGetRetryAfterMs } from "./http/errors.js";
export { HttpApiEvent, type IHttpOpts, type IRequestOpts, type MatrixHttpApi } from "./http/http-api.js";
export { type ApiRequest, ClientPrefix, MediaPrefix, Method, type QueryDict } from "./http/request.js";
export {
  type AccessTokens,
  type IRefreshTokenResponse,
  type TokenOptions,
  TokenRefreshLogoutError,
} from "./http/tokens.js";
export { TooLargeError } from "./http/transport.js";

export type { DownloadOptions } from "./media/download.js";
export type { FileType, Upload, UploadOpts, UploadProgress, UploadResponse } from "./media/upload.js";

export * from "./push/push-processor.js";
export * from "./push/types.js";

export type { InThread } from "./send/compose.js";
export { EncryptionRequiredError } from "./send/courier.js";

export type { StartupOptions } from "./store/backend.js";
export * from "./store/errors.js";
export { MemoryStore, type MemoryStoreOptions } from "./store/memory.js";
export type { RoomStore, StoreOptions } from "./store/room-store.js";
export type { Store } from "./store/store.js";

export * from "./types/account.js";
export * from "./types/rooms.js";
export type * from "./types/server.js";
export type * from "./types/sync.js";
export type { Logger } from "./util/logger.js";
