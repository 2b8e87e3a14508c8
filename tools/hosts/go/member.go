// Joins a group, reads a message and answers it. Usage: member covey.wasm, in a folder of the group's files.
package main

import (
	"bytes"
	"context"
	"crypto/rand"
	"encoding/binary"
	"fmt"
	"log"
	"os"
	"regexp"
	"time"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/imports/wasi_snapshot_preview1"
)

const memberBytes, memberName = 444, 67 // config_group_member
const listLen = 4                       // config_string_list

var ctx = context.Background()

// Others write the text that is printed, and a terminal would obey these.
var controls = regexp.MustCompile(`\p{Cc}`)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

// covey calls the functions of covey.h. This program is short-lived, so it leaves its arguments allocated.
type covey struct{ api.Module }

// raw is for functions that return 32 bits or nothing.
func (c covey) raw(name string, args ...uint64) uint64 {
	return uint64(api.DecodeU32(append(must(c.ExportedFunction(name).Call(ctx, args...)), 0)[0]))
}

func (c covey) call(name string, args ...uint64) uint64 {
	result := c.raw(name, args...)
	if message := c.raw("covey_last_error"); message != 0 {
		log.Fatalf("%s: %s", name, c.text(message))
	}
	return result
}

func (c covey) put(data []byte) (address, length uint64) {
	address = c.raw("malloc", uint64(len(data)))
	if address == 0 {
		log.Fatal("malloc: no room")
	}
	c.Memory().Write(uint32(address), data)
	return address, uint64(len(data))
}

func (c covey) putFile(name string) (address, length uint64) { return c.put(must(os.ReadFile(name))) }

// putKey checks the length, since the core reads 32 bytes whatever the block holds.
func (c covey) putKey(name string) uint64 {
	address, length := c.putFile(name)
	if length != 32 {
		log.Fatalf("%s: must be 32 bytes", name)
	}
	return address
}

func (c covey) putWord(value uint64) uint64 {
	address, _ := c.put(binary.LittleEndian.AppendUint32(nil, uint32(value)))
	return address
}

func (c covey) word(address uint64) uint64 {
	value, _ := c.Memory().ReadUint32Le(uint32(address))
	return uint64(value)
}

// text is empty for NULL.
func (c covey) text(address uint64) string {
	if address == 0 {
		return ""
	}
	rest, _ := c.Memory().Read(uint32(address), c.Memory().Size()-uint32(address))
	return string(rest[:bytes.IndexByte(rest, 0)])
}

// construct calls a constructor, with no dump.
func (c covey) construct(name string, args ...uint64) uint64 {
	handle := c.putWord(0)
	c.call(name, append(append([]uint64{handle}, args...), 0, 0, 0)...)
	return c.word(handle)
}

// take calls a function that hands over a block in `out, outlen`.
func (c covey) take(name string, args ...uint64) []byte {
	out, length := c.putWord(0), c.putWord(0)
	c.call(name, append(args, out, length)...)
	defer c.raw("free", c.word(out))
	view, _ := c.Memory().Read(uint32(c.word(out)), uint32(c.word(length)))
	return bytes.Clone(view)
}

func (c covey) merge(config uint64, name string) {
	hash, _ := c.put([]byte(name + "\x00"))
	data, length := c.putFile(name)
	accepted := c.call("config_merge", config, c.putWord(hash), c.putWord(data), c.putWord(length), 1)
	defer c.raw("free", accepted)
	if c.word(accepted+listLen) != 1 {
		log.Fatalf("%s: is not a config of this group", name)
	}
}

func main() {
	if len(os.Args) != 2 {
		log.Fatal("Usage: member covey.wasm")
	}
	runtime := wazero.NewRuntime(ctx)
	defer runtime.Close(ctx)
	wasi_snapshot_preview1.MustInstantiate(ctx, runtime)
	// By default wazero's random bytes are predictable and its clock is fake. Nonces would then repeat.
	config := wazero.NewModuleConfig().WithRandSource(rand.Reader).WithSysWalltime().WithStartFunctions("_initialize")
	c := covey{must(runtime.InstantiateWithConfig(ctx, must(os.ReadFile(os.Args[1])), config))}

	seed, group := c.putKey("seed"), c.putKey("group")
	secretKey := c.raw("malloc", 64)
	c.call("covey_secret_key_from_seed", seed, secretKey)
	info := c.construct("groups_info_init", group, 0)
	members := c.construct("groups_members_init", group, 0)
	keys := c.construct("groups_keys_init", secretKey, group, 0, info, members)

	hash, _ := c.put([]byte("keys\x00"))
	keyMessage, length := c.putFile("keys")
	c.call("groups_keys_load_message", keys, hash, keyMessage, length, uint64(time.Now().UnixMilli()), info, members)
	c.merge(info, "info")
	c.merge(members, "members")

	sealed, length := c.putFile("message")
	sender, member := c.raw("malloc", 67), c.raw("malloc", memberBytes)
	text := c.take("groups_keys_decrypt_message", keys, sealed, length, sender)
	if c.call("groups_members_get", members, member, sender) == 0 {
		log.Fatal("The sender is not a member")
	}
	line := fmt.Sprintf("%s in %s: %s", c.text(member+memberName), c.text(c.call("groups_info_get_name", info)), text)
	fmt.Println(controls.ReplaceAllString(line, "?"))

	reply, length := c.put([]byte("Hello from Go"))
	if err := os.WriteFile("reply", c.take("groups_keys_encrypt_message", keys, reply, length), 0o600); err != nil {
		log.Fatal(err)
	}
	c.call("groups_keys_free", keys)
	c.call("config_free", members)
	c.call("config_free", info)
}
