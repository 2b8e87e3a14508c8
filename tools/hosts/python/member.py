"""Joins a group, reads a message and answers it. Usage: member.py covey.wasm, in a folder of the group's files."""

import sys
import time
from pathlib import Path

import wasmtime

from covey import Covey, words

MEMBER_BYTES, MEMBER_NAME = 444, 67  # config_group_member


def until_nul(data: bytearray) -> str:
    return data.split(b"\0")[0].decode(errors="replace")


def merge(covey: Covey, config: int, name: str) -> None:
    data = Path(name).read_bytes()
    blocks = covey.put(name.encode() + b"\0"), covey.put(data)
    accepted = covey.call("config_merge", config, words(blocks[0]), words(blocks[1]), words(len(data)), 1)
    for block in (accepted, *blocks):
        covey.raw("free", block)


def main() -> None:
    store = wasmtime.Store()
    covey = Covey(wasmtime.Module.from_file(store.engine, sys.argv[1]), store)
    seed, group, key_message, sealed = (Path(name).read_bytes() for name in ("seed", "group", "keys", "message"))

    secret_key = bytearray(64)
    covey.call("covey_secret_key_from_seed", seed, secret_key)
    info = covey.construct("groups_info_init", group, 0)
    members = covey.construct("groups_members_init", group, 0)
    keys = covey.construct("groups_keys_init", bytes(secret_key), group, 0, info, members)

    now_ms = time.time_ns() // 1_000_000
    covey.call("groups_keys_load_message", keys, "keys", key_message, len(key_message), now_ms, info, members)
    merge(covey, info, "info")
    merge(covey, members, "members")

    sender, member = bytearray(67), bytearray(MEMBER_BYTES)
    text = covey.take("groups_keys_decrypt_message", keys, sealed, len(sealed), sender)
    if not covey.call("groups_members_get", members, member, sender):
        sys.exit("The sender is not a member")
    name = covey.call("groups_info_get_name", info)
    print(f"{until_nul(member[MEMBER_NAME:])} in {covey.text(name) if name else ''}: {text.decode(errors='replace')}")

    reply = b"Hello from Python"
    Path("reply").write_bytes(covey.take("groups_keys_encrypt_message", keys, reply, len(reply)))
    covey.call("groups_keys_free", keys)
    covey.call("config_free", members)
    covey.call("config_free", info)


if __name__ == "__main__":
    main()
