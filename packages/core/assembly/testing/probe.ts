// The test builds export these too: the parts that no C function reaches by itself.
import { Output, bytes, finish, finishWithSuccess, writeBytes } from "../abi/call";
import { Bytes } from "../base/bytes";
import { compress } from "../codec/zstd/compress";
import { decompress } from "../codec/zstd/decompress";
import { ChaCha20 } from "../crypto/chacha20";
import { Poly1305 } from "../crypto/poly1305";
import { Sha512 } from "../crypto/sha512";
import { sharedSecrets } from "../crypto/x25519";

export function probe_compress(data: usize, size: usize, out: usize, length: usize): bool {
  new Output(out, length).give(compress(bytes(data, size)));
  return finishWithSuccess();
}

export function probe_decompress(data: usize, size: usize, limit: i32, out: usize, length: usize): bool {
  const content = decompress(bytes(data, size).clone(), limit);
  new Output(out, length).give(content);
  return finish(content != null);
}

export function probe_sha512(data: usize, size: usize, out: usize): bool {
  return finish(writeBytes(out, new Bytes(new Sha512().add(bytes(data, size)).finish(), 64)));
}

export function probe_chacha20(key: usize, nonce: usize, data: usize, size: i32, out: usize): bool {
  new ChaCha20().start(key, nonce).xor(out, data, size);
  return finishWithSuccess();
}

export function probe_poly1305(key: usize, data: usize, size: i32, out: usize): bool {
  const mac = new Poly1305();
  mac.setKey(key);
  mac.add(data, size, false);
  v128.store(out, mac.finish());
  return finishWithSuccess();
}

export function probe_x25519(secret: usize, publicKeys: usize, count: i32, out: usize): bool {
  return finish(writeBytes(out, new Bytes(sharedSecrets(secret, publicKeys, count), count << 5)));
}
