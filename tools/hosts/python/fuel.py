"""Prints, as JSON, the instructions that each secret operation takes for each of several secrets.

Usage: fuel.py covey.wasm
"""

import hashlib
import json
import sys
from collections import defaultdict

import wasmtime

from covey import Covey, word

SECRETS = [bytes(32), b"\xff" * 32, b"\x01" + bytes(31), *(hashlib.sha256(bytes([i])).digest() for i in range(13))]


class Metered(Covey):
    """Records the fuel of the latest call of each function."""

    def __init__(self, module: wasmtime.Module, engine: wasmtime.Engine) -> None:
        self.fuel: dict[str, int] = {}
        store = wasmtime.Store(engine)
        store.set_fuel(1 << 60)
        super().__init__(module, store)

    def raw(self, name: str, *args: int) -> int:
        before = self.store.get_fuel()
        result = super().raw(name, *args)
        self.fuel[name] = before - self.store.get_fuel()
        return result

    def expand(self, seed: bytes) -> bytes:
        secret_key = bytearray(64)
        self.call("covey_secret_key_from_seed", seed, secret_key)
        return bytes(secret_key)

    def session_id(self, secret_key: bytes) -> bytes:
        session_id = bytearray(67)
        self.call("covey_session_id", secret_key[32:], session_id)
        return bytes(session_id)

    def open_group(self, user: bytes, group: bytes, admin: bool) -> tuple[int, int, int]:
        access = group[32:], group if admin else 0
        configs = self.construct("groups_info_init", *access), self.construct("groups_members_init", *access)
        return self.construct("groups_keys_init", user, *access, *configs), *configs

    def rekey(self, keys: int, info: int, members: int, session_id: bytes) -> bytes:
        out, length = bytearray(4), bytearray(4)
        self.call("groups_members_set", members, session_id.ljust(444, b"\0"))
        self.call("groups_keys_rekey", keys, info, members, out, length)
        return self.read(word(out), word(length))


def exercise(covey: Metered, secret: bytes) -> None:
    """Only the secret differs from one run to the next: it serves as seed, key and message."""
    other = covey.expand(b"o" * 32)
    other_id = covey.session_id(other)
    key_message = covey.rekey(*covey.open_group(other, other, True), other_id)
    secret_key, message, signature = covey.expand(secret), secret * 10, bytearray(64)

    covey.call("covey_sign", secret_key, message, len(message), signature)
    covey.call("covey_verify", secret_key[32:], message, len(message), signature)
    covey.call("covey_hash", message, len(message), secret, 32, bytearray(32), 32)
    covey.call("config_encrypt", message, len(message), secret, "domain", bytearray(4))
    box = covey.take("covey_encrypt", secret, message, len(message))
    covey.take("covey_decrypt", secret, box, len(box))
    box = covey.take("covey_seal", secret_key[32:], message, len(message))
    covey.take("covey_open_sealed", secret, box, len(box))

    keys, info, members = covey.open_group(secret_key, other, False)
    covey.call("groups_keys_load_message", keys, "hash", key_message, len(key_message), 1, info, members)

    keys, info, members = covey.open_group(secret_key, secret_key, True)
    covey.rekey(keys, info, members, other_id)
    covey.take("covey_groups_keys_encrypt_message", keys, message, len(message), 0, 0, 256)
    auth_data = bytearray(100)
    covey.call("groups_keys_swarm_make_subaccount", keys, other_id, auth_data)
    outs = bytearray(36), bytearray(64), bytearray(64)
    covey.call("groups_keys_swarm_subaccount_sign_binary", keys, message, len(message), auth_data, *outs)


def main() -> None:
    config = wasmtime.Config()
    config.consume_fuel = True
    engine = wasmtime.Engine(config)
    module = wasmtime.Module.from_file(engine, sys.argv[1])
    fuel = defaultdict(list)
    for secret in SECRETS:
        covey = Metered(module, engine)
        exercise(covey, secret)
        for name, used in covey.fuel.items():
            fuel[name].append(used)
    json.dump(fuel, sys.stdout)


if __name__ == "__main__":
    main()
