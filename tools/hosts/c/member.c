/* Joins a group, reads a message and answers it. Usage: member covey.wasm, in a folder of the group's files.
 * It is short-lived, so it leaves its arguments allocated. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "host.h"

static address put_word(uint32_t value) { return host_put(&value, sizeof value); }

static address put_text(const char* text) { return host_put(text, strlen(text) + 1); }

/* The core reads 32 bytes whatever the block holds. */
static address put_key(const char* name) {
    size_t size;
    address key = host_put_file(name, &size);
    if (size != 32) host_fail(name, "must be 32 bytes");
    return key;
}

static void merge(address config, const char* name) {
    size_t size;
    address data = host_put_file(name, &size);
    address accepted = CALL(config_merge, config, put_word(put_text(name)), put_word(data), put_word(size), 1);
    if (AT(config_string_list, accepted)->len != 1) host_fail(name, "is not a config of this group");
    CALL(free, accepted);
}

/* Others wrote the text, and a terminal would obey its control characters. In UTF-8, C2 80 to C2 9F are some too. */
static void print_inert(const char* text, size_t size) {
    for (size_t at = 0; at < size; at++) {
        unsigned char byte = text[at];
        int is_wide = byte == 0xc2 && at + 1 < size && (unsigned char)text[at + 1] < 0xa0;
        putchar(is_wide || byte < 0x20 || byte == 0x7f ? '?' : byte);
        at += is_wide;
    }
}

int main(int argc, char** argv) {
    if (argc != 2) host_fail("Usage", "member covey.wasm");
    host_start(argv[1]);
    size_t size;
    address out = put_word(0), length = put_word(0), group = put_key("group");
    address secret_key = CALL(malloc, 64);
    CALL(covey_secret_key_from_seed, put_key("seed"), secret_key);

    CALL(groups_info_init, out, group, 0, 0, 0, 0);
    address info = *AT(address, out);
    CALL(groups_members_init, out, group, 0, 0, 0, 0);
    address members = *AT(address, out);
    CALL(groups_keys_init, out, secret_key, group, 0, info, members, 0, 0, 0);
    address keys = *AT(address, out);

    address key_message = host_put_file("keys", &size);
    CALL(groups_keys_load_message, keys, put_text("keys"), key_message, size, (int64_t)time(NULL) * 1000, info, members);
    merge(info, "info");
    merge(members, "members");

    address sealed = host_put_file("message", &size), sender = CALL(malloc, 67);
    address member = CALL(malloc, sizeof(config_group_member));
    CALL(groups_keys_decrypt_message, keys, sealed, size, sender, out, length);
    if (!CALL(groups_members_get, members, member, sender)) host_fail("message", "its sender is not a member");
    address name = CALL(groups_info_get_name, info), text = *AT(address, out);
    char heading[256]; /* A name is at most 100 bytes. */
    snprintf(heading, sizeof heading, "%s in %s: ", AT(config_group_member, member)->name, name ? AT(char, name) : "");
    print_inert(heading, strlen(heading));
    print_inert(AT(char, text), *AT(covey_size_t, length));
    putchar('\n');
    CALL(free, text);

    const char* reply = "Hello from C";
    CALL(groups_keys_encrypt_message, keys, put_text(reply), strlen(reply), out, length);
    FILE* file = fopen("reply", "wb");
    if (!file || !fwrite(AT(char, *AT(address, out)), *AT(covey_size_t, length), 1, file) || fclose(file)) {
        host_fail("reply", "cannot be written");
    }
    CALL(free, *AT(address, out));
    CALL(groups_keys_free, keys);
    CALL(config_free, members);
    CALL(config_free, info);
    return 0;
}
