import { checkBytes, checkObject, checkString } from "./core/check.js";
import { withCore } from "./core/instance.js";
import { toHex } from "./core/text.js";

/** A room on a community server. */
export interface CommunityRoom {
  baseUrl: string;
  room: string;
}

/** A room, and its server's 32-byte key. */
export interface CommunityAddress extends CommunityRoom {
  publicKey: Uint8Array;
}

/** `covey_key_encoding` */
const [BASE32Z, BASE64] = [1, 2];

function parse(url: string, needsKey: boolean): CommunityRoom & { publicKey: Uint8Array | undefined } {
  return withCore((core, memory) => {
    const [base, room, key, hasKey] = [268, 65, 32, 1].map((size) => memory.reserve(size));
    const parser = needsKey ? core.community_parse_full_url : core.community_parse_partial_url;
    memory.check(parser(memory.putTrimmed(url, "url"), base, room, key, hasKey));
    const publicKey = needsKey || memory.bytes[hasKey] ? memory.copy(key, 32) : undefined;
    return { baseUrl: memory.text(base), room: memory.text(room), publicKey };
  });
}

function encodeKey(key: Uint8Array, encoding: number): string {
  return withCore((core, memory) =>
    memory.outputText(65, (out) => core.covey_community_encode_pubkey(memory.put(key, "publicKey", 32), encoding, out)),
  );
}

/** A community's address, always valid: each setter checks its value, and throws without changing anything. */
export class Community implements CommunityAddress {
  #baseUrl = "";
  #room = "";
  #publicKey: Uint8Array = new Uint8Array();

  /** From a full URL, or from its parts. A key as text may be hex, base32z or base64. */
  constructor(address: string | (CommunityRoom & { publicKey: Uint8Array | string })) {
    this.#assign(typeof address === "string" ? Community.parseFullUrl(address) : checkObject(address, "address"));
  }

  /** Lower case, with no default port and no slash at the end. Throws if it is not a base URL. */
  static canonicalUrl(baseUrl: string): string {
    return withCore((core, memory) =>
      memory.outputText(268, (out) => core.covey_community_canonical_url(memory.putTrimmed(baseUrl, "baseUrl"), out)),
    );
  }

  /** Lower case. Throws unless it is 1 to 64 letters, digits, hyphens and underscores. */
  static canonicalRoom(room: string): string {
    return withCore((core, memory) =>
      memory.outputText(65, (out) => core.covey_community_canonical_room(memory.putTrimmed(room, "room"), out)),
    );
  }

  /** Splits `https://example.org/r/Room?public_key=…`, with or without `/r`. The room is as written, and unchecked. */
  static parseFullUrl(url: string): CommunityAddress {
    return parse(url, true) as CommunityAddress;
  }

  /** The same, for a URL that may lack its key. */
  static parsePartialUrl(url: string): CommunityRoom & { publicKey: Uint8Array | undefined } {
    return parse(url, false);
  }

  /** Joins the parts as they are, in the form that every Session client reads. */
  static fullUrl({ baseUrl, room, publicKey }: CommunityAddress): string;
  static fullUrl(address: CommunityAddress): string {
    const { baseUrl, room, publicKey } = checkObject(address, "address");
    const key = toHex(checkBytes(publicKey, "publicKey", 32));
    return `${checkString(baseUrl, "baseUrl")}/${checkString(room, "room")}?public_key=${key}`;
  }

  /** Canonical. */
  get baseUrl(): string {
    return this.#baseUrl;
  }
  set baseUrl(value: string) {
    this.#baseUrl = Community.canonicalUrl(value);
  }

  /** In the case that it was given in. */
  get room(): string {
    return this.#room;
  }
  set room(value: string) {
    Community.canonicalRoom(value);
    this.#room = value.trim();
  }

  get canonicalRoom(): string {
    return this.#room.toLowerCase();
  }

  get publicKey(): Uint8Array {
    return this.#publicKey.slice();
  }
  set publicKey(value: Uint8Array | string) {
    this.#publicKey = decodeKey(value);
  }

  get publicKeyHex(): string {
    return toHex(this.#publicKey);
  }

  /** 52 characters. */
  get publicKeyBase32z(): string {
    return encodeKey(this.#publicKey, BASE32Z);
  }

  /** 43 characters, with no padding. */
  get publicKeyBase64(): string {
    return encodeKey(this.#publicKey, BASE64);
  }

  get fullUrl(): string {
    return Community.fullUrl(this);
  }
  set fullUrl(value: string) {
    this.#assign(Community.parseFullUrl(value));
  }

  toString(): string {
    return this.fullUrl;
  }

  toJSON(): string {
    return this.fullUrl;
  }

  #assign({ baseUrl, room, publicKey }: CommunityRoom & { publicKey: Uint8Array | string }): void {
    const [base, key] = [Community.canonicalUrl(baseUrl), decodeKey(publicKey)];
    this.room = room;
    this.#baseUrl = base;
    this.#publicKey = key;
  }
}

function decodeKey(key: Uint8Array | string): Uint8Array {
  if (typeof key !== "string") return new Uint8Array(checkBytes(key, "publicKey", 32));
  return withCore((core, memory) =>
    memory.output(32, (out) => core.covey_community_decode_pubkey(memory.putTrimmed(key, "publicKey"), out)),
  );
}
