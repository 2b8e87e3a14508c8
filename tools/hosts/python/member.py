"""Joins a group, reads a message and answers it. Usage: member.py covey.wasm, in a folder of the group's files."""

import re
import sys
import time
from pathlib import Path

import wasmtime

from covey import Covey, word, words

MEMBER_BYTES, MEMBER_NAME = 444, 67  # config_group_member
LIST_LEN = 4  # config_string_list


def until_nul(data: bytearray) -> str:
    return data.split(b"\0")[0].decode(errors="replace")


def inert(text: str) -> str:
    """Others wrote the text, and a terminal would obey its control characters."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", "?", text)


def read_key(name: str) -> bytes:
    """The core reads 32 bytes whatever the block holds."""
    key = Path(name).read_bytes()
    if len(key) != 32:
        sys.exit(f"{name}: must be 32 bytes")
    return key


def merge(covey: Covey, config: int, name: str) -> None:
    data = Path(name).read_bytes()
    blocks = covey.put(name.encode() + b"\0"), covey.put(data)
    accepted = covey.call("config_merge", config, words(blocks[0]), words(blocks[1]), words(len(data)), 1)
    count = word(covey.read(accepted + LIST_LEN, 4))
    for block in (accepted, *blocks):
        covey.raw("free", block)
    if count != 1:
        sys.exit(f"{name}: is not a config of this group")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit("Usage: member.py covey.wasm")
    store = wasmtime.Store()
    covey = Covey(wasmtime.Module.from_file(store.engine, sys.argv[1]), store)
    seed, group = read_key("seed"), read_key("group")
    key_message, sealed = Path("keys").read_bytes(), Path("message").read_bytes()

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
    name = covey.text(covey.call("groups_info_get_name", info))
    print(inert(f"{until_nul(member[MEMBER_NAME:])} in {name}: {text.decode(errors='replace')}"))

    reply = b"Hello from Python"
    Path("reply").write_bytes(covey.take("groups_keys_encrypt_message", keys, reply, len(reply)))
    covey.call("groups_keys_free", keys)
    covey.call("config_free", members)
    covey.call("config_free", info)


if __name__ == "__main__":
    main()
