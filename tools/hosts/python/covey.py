"""covey.wasm under wasmtime: all that a host needs."""

import struct

import wasmtime


class Covey:
    """Calls the functions of covey.h. Bytes and strings are passed by pointer; a bytearray is an out-parameter."""

    def __init__(self, module: wasmtime.Module, store: wasmtime.Store) -> None:
        self.store = store
        store.set_wasi(wasmtime.WasiConfig())  # A clock and random bytes, and no files.
        linker = wasmtime.Linker(store.engine)
        linker.define_wasi()
        self.exports = linker.instantiate(store, module).exports(store)
        self.memory = self.exports["memory"]
        self.raw("_initialize")

    def raw(self, name: str, *args: int) -> int:
        return self.exports[name](self.store, *args)

    def read(self, address: int, length: int) -> bytes:
        return bytes(self.memory.read(self.store, address, address + length))

    def text(self, address: int) -> str:
        """Empty for NULL."""
        end = address
        while address and self.read(end, 1) != b"\0":
            end += 1
        return self.read(address, end - address).decode(errors="replace")

    def call(self, name: str, *args: int | str | bytes | bytearray) -> int:
        values = [arg.encode() + b"\0" if isinstance(arg, str) else arg for arg in args]
        addresses = [value if isinstance(value, int) else self.put(value) for value in values]
        result = self.raw(name, *addresses)
        error = self.raw("covey_last_error")
        for value, address in zip(values, addresses):
            if isinstance(value, bytearray):
                value[:] = self.read(address, len(value))
            if not isinstance(value, int):
                self.raw("free", address)
        if error:
            raise ValueError(f"{name}: {self.text(error)}")
        return result

    def put(self, data: bytes | bytearray) -> int:
        """Copies bytes into a block that the caller frees."""
        address = self.raw("malloc", len(data))
        if not address:
            raise MemoryError("malloc: no room")
        if data:
            self.memory.write(self.store, data, address)
        return address

    def construct(self, name: str, *args: int | bytes) -> int:
        """For a constructor, with no dump."""
        handle = bytearray(4)
        self.call(name, handle, *args, 0, 0, 0)
        return word(handle)

    def take(self, name: str, *args: int | bytes | bytearray) -> bytes:
        """For a function that hands over a block in `out, outlen`."""
        out, length = bytearray(4), bytearray(4)
        self.call(name, *args, out, length)
        data = self.read(word(out), word(length))
        self.raw("free", word(out))
        return data


def word(data: bytes | bytearray) -> int:
    return struct.unpack("<I", data)[0]


def words(*values: int) -> bytes:
    return struct.pack(f"<{len(values)}I", *values)
