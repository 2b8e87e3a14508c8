import { bytes, choice, type Field, nested, optional, text } from "./core/struct.js";

/** An encrypted picture. */
export interface Picture {
  /** At most 223 bytes. */
  url: string;
  /** 32 bytes. */
  key: Uint8Array;
}

/** When a conversation notifies. */
export type NotifyMode = "default" | "all" | "disabled" | "mentions-only";

/** For setters that take a name. */
export interface TruncateOption {
  /** Cuts a name that is too long at a character's boundary, and does not refuse it. */
  truncate?: boolean;
}

export const MAX_NAME_BYTES = 100;
export const PICTURE_BYTES = 256;

export const idField = text(0, 66);

/** The URL's first byte serves as the flag. */
export const pictureField = (offset: number): Field<Picture | undefined> =>
  optional(offset, nested<Picture>({ url: text(offset, 223), key: bytes(offset + 224, 32) }));

export const notifyField = (offset: number): Field<NotifyMode> =>
  choice(offset, ["default", "all", "disabled", "mentions-only"]);
