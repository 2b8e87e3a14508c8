/*
 * covey.h: the functions of covey.wasm. SPDX-License-Identifier: MIT
 *
 * The names and struct layouts are libsession-util's, on wasm32. Additions start with covey_.
 *
 * Compiled for wasm32, the functions are imports from the module "covey". On any other target the structs keep their
 * wasm32 layout, so a host can lay them over the module's memory: a pointer in one is then a 32-bit offset.
 *
 * Ownership   "free": the caller gives the block to the module's free, once; whatever it points to lies inside it.
 *             "lent": it points into the object, and is good until the next call that changes or frees that.
 *             No call keeps a pointer that it was given.
 * Errors      A call that fails changes nothing, writes no output, and returns false, NULL or non-zero. If it can
 *             fail by more than a bad pointer, it clears last_error on entry and sets it on failure. So false with a
 *             NULL last_error means "not found". A null, freed or wrong-typed handle is a failure like any other.
 * Memory      A call traps if the runtime refuses to grow the memory. Then call config_free(NULL), and free the
 *             objects that the call was given, which may be half changed. All others are unharmed.
 * IDs         66 hex digits in either case, and a NUL. A Session ID or legacy group ID starts 05, a group ID 03.
 * Times       last_read and timestamp_ms are Unix milliseconds; all others are seconds.
 * Read-only   A group config made without the secret key refuses every call that would change its data.
 */
#ifndef COVEY_H
#define COVEY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __wasm32__
#define COVEY_API __attribute__((import_module("covey")))
#define COVEY_PTR(type) type*
typedef size_t covey_size_t;
#else
#define COVEY_API
#define COVEY_PTR(type) uint32_t
typedef uint32_t covey_size_t;
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Constants. Only the last length counts the NUL. */

#define PROFILE_PIC_MAX_URL_LENGTH 223
#define CONTACT_MAX_NAME_LENGTH 100
#define GROUP_NAME_MAX_LENGTH 100
#define GROUP_INFO_NAME_MAX_LENGTH 100
#define GROUP_INFO_DESCRIPTION_MAX_LENGTH 600
#define COMMUNITY_BASE_URL_MAX_LENGTH 267
#define COMMUNITY_ROOM_MAX_LENGTH 64
#define COMMUNITY_FULL_URL_MAX_LENGTH 411

typedef int64_t seqno_t;

enum config_error { SESSION_ERR_NONE, SESSION_ERR_INVALID_DUMP, SESSION_ERR_BAD_VALUE };

typedef enum config_log_level { LOG_LEVEL_DEBUG, LOG_LEVEL_INFO, LOG_LEVEL_WARNING, LOG_LEVEL_ERROR } config_log_level;
typedef void (*config_log_callback)(config_log_level level, const char* message, void* context);

typedef enum CONVO_NOTIFY_MODE {
    CONVO_NOTIFY_DEFAULT, CONVO_NOTIFY_ALL, CONVO_NOTIFY_DISABLED, CONVO_NOTIFY_MENTIONS_ONLY
} CONVO_NOTIFY_MODE;

typedef enum CONVO_EXPIRATION_MODE {
    CONVO_EXPIRATION_NONE, CONVO_EXPIRATION_AFTER_SEND, CONVO_EXPIRATION_AFTER_READ
} CONVO_EXPIRATION_MODE;

enum groups_members_status { STATUS_SENT = 1, STATUS_FAILED, STATUS_NOT_SENT };
enum groups_members_remove_status { REMOVED_MEMBER = 1, REMOVED_MEMBER_AND_MESSAGES };

typedef enum GROUP_MEMBER_STATUS {
    GROUP_MEMBER_STATUS_INVITE_UNKNOWN, GROUP_MEMBER_STATUS_INVITE_NOT_SENT, GROUP_MEMBER_STATUS_INVITE_SENDING,
    GROUP_MEMBER_STATUS_INVITE_FAILED, GROUP_MEMBER_STATUS_INVITE_SENT, GROUP_MEMBER_STATUS_INVITE_ACCEPTED,
    GROUP_MEMBER_STATUS_PROMOTION_UNKNOWN, GROUP_MEMBER_STATUS_PROMOTION_NOT_SENT,
    GROUP_MEMBER_STATUS_PROMOTION_SENDING, GROUP_MEMBER_STATUS_PROMOTION_FAILED, GROUP_MEMBER_STATUS_PROMOTION_SENT,
    GROUP_MEMBER_STATUS_PROMOTION_ACCEPTED, GROUP_MEMBER_STATUS_REMOVED_UNKNOWN, GROUP_MEMBER_STATUS_REMOVED,
    GROUP_MEMBER_STATUS_REMOVED_MEMBER_AND_MESSAGES
} GROUP_MEMBER_STATUS;

typedef enum covey_error {
    COVEY_ERROR_NONE, COVEY_ERROR_INVALID_ARGUMENT, COVEY_ERROR_TOO_LARGE, COVEY_ERROR_READ_ONLY, COVEY_ERROR_NO_KEY,
    COVEY_ERROR_INVALID_DUMP, COVEY_ERROR_INVALID_MESSAGE, COVEY_ERROR_HOST
} covey_error;

enum covey_config_option {
    /* A merge neither undoes a removal nor loses a rival's addition. For configs whose writers are all Covey. */
    COVEY_SOUND_MERGE = 1,
    /* Read positions of any age are written, and a push prunes none. */
    COVEY_KEEP_OLD_READS = 2
};

typedef enum covey_key_encoding { COVEY_HEX, COVEY_BASE32Z, COVEY_BASE64 } covey_key_encoding;

/* ---- Structs. Fields that start with an underscore, and internals, are private. */

typedef struct config_object {
    COVEY_PTR(void) internals;
    COVEY_PTR(const char) last_error;
    char _error_buf[256];
} config_object;

typedef struct config_group_keys {
    COVEY_PTR(void) internals;
    COVEY_PTR(const char) last_error;
    char _error_buf[256];
} config_group_keys;

typedef struct config_string_list {
    COVEY_PTR(char*) value;
    covey_size_t len;
} config_string_list;

typedef struct config_push_data {
    seqno_t seqno;
    COVEY_PTR(unsigned char*) config; /* The messages to store: several if the config is large. */
    COVEY_PTR(size_t) config_lens;
    covey_size_t n_configs;
    COVEY_PTR(char*) obsolete; /* The hashes to delete once they are stored. */
    covey_size_t obsolete_len;
} config_push_data;

typedef struct user_profile_pic {
    char url[224]; /* Empty means no picture. */
    unsigned char key[32];
} user_profile_pic;

typedef struct config_group_member {
    char session_id[67];
    char name[101];
    user_profile_pic profile_pic;
    bool admin;
    int invited;  /* groups_members_status, or 0 once accepted */
    int promoted; /* likewise */
    int removed;  /* groups_members_remove_status, or 0 */
    bool supplement;
} config_group_member;

typedef struct contacts_contact {
    char session_id[67];
    char name[101];
    char nickname[101];
    user_profile_pic profile_pic;
    bool approved;
    bool approved_me;
    bool blocked;
    int priority; /* Below 0 is hidden, above 0 is pinned. */
    CONVO_NOTIFY_MODE notifications;
    int64_t mute_until;
    CONVO_EXPIRATION_MODE exp_mode;
    int exp_seconds;
    int64_t created;
} contacts_contact;

typedef struct convo_info_volatile_1to1 {
    char session_id[67];
    int64_t last_read;
    bool unread;
} convo_info_volatile_1to1;

typedef struct convo_info_volatile_group {
    char group_id[67];
    int64_t last_read;
    bool unread;
} convo_info_volatile_group;

typedef struct convo_info_volatile_legacy_group {
    char group_id[67];
    int64_t last_read;
    bool unread;
} convo_info_volatile_legacy_group;

typedef struct convo_info_volatile_community {
    char base_url[268];
    char room[65];
    unsigned char pubkey[32];
    int64_t last_read;
    bool unread;
} convo_info_volatile_community;

typedef struct ugroups_group_info {
    char id[67];
    char name[101];
    bool have_secretkey;
    unsigned char secretkey[64];
    bool have_auth_data;
    unsigned char auth_data[100];
    int priority;
    int64_t joined_at;
    CONVO_NOTIFY_MODE notifications;
    int64_t mute_until;
    bool invited;
    int removed_status; /* 0 no, 1 kicked, 2 the group was destroyed */
} ugroups_group_info;

typedef struct ugroups_community_info {
    char base_url[268];
    char room[65];
    unsigned char pubkey[32];
    int priority;
    int64_t joined_at;
    CONVO_NOTIFY_MODE notifications;
    int64_t mute_until;
    bool invited;
} ugroups_community_info;

typedef struct ugroups_legacy_group_info {
    char session_id[67];
    char name[101];
    bool have_enc_keys;
    unsigned char enc_pubkey[32];
    unsigned char enc_seckey[32];
    int64_t disappearing_timer;
    int priority;
    int64_t joined_at;
    CONVO_NOTIFY_MODE notifications;
    int64_t mute_until;
    bool invited;
    COVEY_PTR(void) _internal;
} ugroups_legacy_group_info;

/* An iterator goes over the records as they were when it was made. */
typedef struct contacts_iterator { COVEY_PTR(void) _internals; } contacts_iterator;
typedef struct groups_members_iterator { COVEY_PTR(void) _internals; } groups_members_iterator;
typedef struct convo_info_volatile_iterator convo_info_volatile_iterator;
typedef struct user_groups_iterator user_groups_iterator;
typedef struct ugroups_legacy_members_iterator ugroups_legacy_members_iterator;

/*
 * ---- The module. It also exports memory and these, whose names a C library has taken:
 *
 *   void _initialize(void)     Call it once, first.
 *   void* malloc(size_t size)  Aligned to 16. NULL past 256 MiB.
 *   void free(void* block)     Wipes the block. Accepts NULL.
 */

/** Why the latest call failed, or NULL if it did not. It covers calls with no handle too. Lent until the next call. */
COVEY_API const char* covey_last_error(void);
/** The kind of that failure. */
COVEY_API covey_error covey_last_error_code(void);
/** The text of a config_error. Static. */
COVEY_API const char* config_errstr(int code);

/* ---- Identities and primitives. A secret key is 64 bytes: the seed, then the Ed25519 public key. */

/** Whether it is 66 hex digits. The prefix is not checked. */
COVEY_API bool session_id_is_valid(const char* session_id);
/** Expands a seed. */
COVEY_API bool covey_secret_key_from_seed(const unsigned char seed[32], unsigned char secret_key[64]);
/** The Session ID of an Ed25519 public key. Fails unless it is a proper key. */
COVEY_API bool covey_session_id(const unsigned char public_key[32], char session_id[67]);
/** Ed25519, detached. */
COVEY_API bool covey_sign(const unsigned char secret_key[64], const unsigned char* message, size_t size, unsigned char signature[64]);
/** Accepts exactly what libsodium accepts. */
COVEY_API bool covey_verify(const unsigned char public_key[32], const unsigned char* message, size_t size, const unsigned char signature[64]);
/** BLAKE2b of 1 to 64 bytes, with a key of 0 to 64. */
COVEY_API bool covey_hash(const unsigned char* message, size_t size, const unsigned char* key, size_t key_size, unsigned char* out, size_t outlen);
/** libsodium's crypto_box_seal, to the X25519 form of an Ed25519 key. *out: free. */
COVEY_API bool covey_seal(const unsigned char public_key[32], const unsigned char* message, size_t size, unsigned char** out, size_t* outlen);
/** Opens what covey_seal made. *out: free. */
COVEY_API bool covey_open_sealed(const unsigned char seed[32], const unsigned char* box, size_t size, unsigned char** out, size_t* outlen);
/** A random 24-byte nonce, then XChaCha20-Poly1305. *out: free. */
COVEY_API bool covey_encrypt(const unsigned char key[32], const unsigned char* message, size_t size, unsigned char** out, size_t* outlen);
/** Opens what covey_encrypt made. *out: free. */
COVEY_API bool covey_decrypt(const unsigned char key[32], const unsigned char* box, size_t size, unsigned char** out, size_t* outlen);

/* ---- Constructors. Each returns 0 and stores a handle, or returns 1 and writes a message to error unless that is
 * NULL. With a NULL or empty dump the object is new. A user config reads only the seed of the secret key, and
 * encrypts with it. A group config has no encryption key until its keys object or config_add_key gives it one. */

/** A user's name, picture and settings. Release it, like the next five, with config_free. */
COVEY_API int user_profile_init(config_object** conf, const unsigned char* secret_key, const unsigned char* dump, size_t dumplen, char* error);
/** A user's contacts. */
COVEY_API int contacts_init(config_object** conf, const unsigned char* secret_key, const unsigned char* dump, size_t dumplen, char* error);
/** A user's read positions. */
COVEY_API int convo_info_volatile_init(config_object** conf, const unsigned char* secret_key, const unsigned char* dump, size_t dumplen, char* error);
/** The groups and communities that a user has joined. */
COVEY_API int user_groups_init(config_object** conf, const unsigned char* secret_key, const unsigned char* dump, size_t dumplen, char* error);
/** A group's name and settings. secret_key is NULL for a member who is not an admin. */
COVEY_API int groups_info_init(config_object** conf, const unsigned char public_key[32], const unsigned char* secret_key, const unsigned char* dump, size_t dumplen, char* error);
/** A group's roster. */
COVEY_API int groups_members_init(config_object** conf, const unsigned char public_key[32], const unsigned char* secret_key, const unsigned char* dump, size_t dumplen, char* error);
/** A group's keys. It makes none: a new group calls rekey. A dump's keys replace those of info and members. */
COVEY_API int groups_keys_init(config_group_keys** conf, const unsigned char user_secret_key[64], const unsigned char group_public_key[32], const unsigned char* group_secret_key, config_object* info, config_object* members, const unsigned char* dump, size_t dumplen, char* error);

/* ---- Any config */

/** Wipes and releases it. Accepts NULL. */
COVEY_API void config_free(config_object* conf);
/** 2 to 5 for the user configs, 13 for info and 14 for members. */
COVEY_API int16_t config_storage_namespace(const config_object* conf);
/** Static. */
COVEY_API const char* config_encryption_domain(const config_object* conf);
/** Does nothing: the core does not log. */
COVEY_API void config_set_logger(config_object* conf, config_log_callback callback, void* context);
/** Takes stored messages. Returns the hashes of the valid ones, used or not, in order; free. Fails with no key. */
COVEY_API config_string_list* config_merge(config_object* conf, const char** hashes, const unsigned char** messages, const size_t* lengths, size_t count);
/** True from a change until its push is confirmed. */
COVEY_API bool config_needs_push(const config_object* conf);
/** What to store and what to delete; free. Fails with no key, or past 5,000,000 bytes. */
COVEY_API config_push_data* config_push(config_object* conf);
/** Gives the hashes under which a push was stored. Ignored unless that seqno is still the present one. */
COVEY_API void config_confirm_pushed(config_object* conf, seqno_t seqno, const char* const* hashes, size_t count);
/** True from any change of state until the next dump. */
COVEY_API bool config_needs_dump(const config_object* conf);
/** The state, not encrypted. *out: free. */
COVEY_API bool config_dump(config_object* conf, unsigned char** out, size_t* outlen);
/** The hashes of the present message; free. */
COVEY_API config_string_list* config_curr_hashes(const config_object* conf);
/** An older name of config_curr_hashes. */
COVEY_API config_string_list* config_current_hashes(const config_object* conf);
/** Those, and the hashes of parts that wait for others; free. */
COVEY_API config_string_list* config_active_hashes(const config_object* conf);
/** Hands over the obsolete hashes and forgets them; none while a change is unpushed; free. */
COVEY_API config_string_list* config_old_hashes(config_object* conf);
/** The seqno of the present message. */
COVEY_API seqno_t covey_config_seqno(const config_object* conf);
/** Whether it has a signing public key and no secret key. */
COVEY_API bool covey_config_is_read_only(const config_object* conf);
/** Replaces its set of covey_config_option. They are not dumped. */
COVEY_API void covey_config_set_options(config_object* conf, int options);

/** Its encryption keys, 32 bytes each; free. NULL if there are none. The first encrypts. No key is ever dumped. */
COVEY_API unsigned char* config_get_keys(const config_object* conf, size_t* count);
/** Puts a key first, moving it if it is there. Past 16,384 keys, the last is dropped. */
COVEY_API void config_add_key(config_object* conf, const unsigned char key[32]);
/** Puts a key last, unless it is there. Fails past 16,384 keys. */
COVEY_API void config_add_key_low_prio(config_object* conf, const unsigned char key[32]);
/** Returns whether it was there. */
COVEY_API bool config_remove_key(config_object* conf, const unsigned char key[32]);
/** Returns how many there were. */
COVEY_API int config_clear_keys(config_object* conf);
/** How many keys it has. */
COVEY_API int config_key_count(const config_object* conf);
/** Whether it has this key. */
COVEY_API bool config_has_key(const config_object* conf, const unsigned char key[32]);
/** 32 bytes, lent. NULL past the end. */
COVEY_API const unsigned char* config_key(const config_object* conf, size_t index);
/** Replaces all keys, with at most 16,384. With dirty, a writable config whose first key changes needs a push. */
COVEY_API bool covey_config_replace_keys(config_object* conf, const unsigned char* keys, size_t count, bool dirty);
/** Signs pushes with this key, and verifies merges with its public half. */
COVEY_API void config_set_sig_keys(config_object* conf, const unsigned char secret_key[64]);
/** Verifies merges with this key. A signing key stays. */
COVEY_API void config_set_sig_pubkey(config_object* conf, const unsigned char public_key[32]);
/** 32 bytes, lent; or NULL. */
COVEY_API const unsigned char* config_get_sig_pubkey(const config_object* conf);
/** Drops both. */
COVEY_API void config_clear_sig_keys(config_object* conf);

/** The cipher of configs, with no padding or compression; free. The domain has 1 to 24 bytes. */
COVEY_API unsigned char* config_encrypt(const unsigned char* message, size_t size, const unsigned char key[32], const char* domain, size_t* outlen);
/** Undoes config_encrypt; free. */
COVEY_API unsigned char* config_decrypt(const unsigned char* ciphertext, size_t size, const unsigned char key[32], const char* domain, size_t* outlen);
/** The length to which a config is padded, without the overhead. */
COVEY_API size_t config_padded_size(size_t size, size_t overhead);

/** Any field of a member, a contact or a joined group, as bencode. False if absent. *out: free. */
COVEY_API bool covey_record_get_field(config_object* conf, const char* id, const char* name, unsigned char** out, size_t* outlen);
/** Sets one in a stored record; size 0 erases it. Session's names have one character, so an app's should have more. */
COVEY_API bool covey_record_set_field(config_object* conf, const char* id, const char* name, const unsigned char* value, size_t size);

/* ---- Group keys */

/** Wipes and releases it. Accepts NULL. */
COVEY_API void groups_keys_free(config_group_keys* conf);
/** 12. */
COVEY_API int16_t groups_keys_storage_namespace(const config_group_keys* conf);
/** How many keys it has, a pending one included. */
COVEY_API size_t groups_keys_size(const config_group_keys* conf);
/** 32 bytes, lent; NULL past the end. The pending key is first, then the newest. Key 0 encrypts. */
COVEY_API const unsigned char* groups_keys_get_key(const config_group_keys* conf, size_t index);
/** An older name of groups_keys_get_key. */
COVEY_API const unsigned char* group_keys_get_key(const config_group_keys* conf, size_t index);
/** That of the newest key that is not pending; 0 with none. */
COVEY_API int groups_keys_current_generation(config_group_keys* conf);
/** Whether it has the group's secret key. */
COVEY_API bool groups_keys_is_admin(const config_group_keys* conf);
/** Makes all three objects an admin's. True at once for an admin; fails if the seed is not the group's. */
COVEY_API bool groups_keys_load_admin_key(config_group_keys* conf, const unsigned char seed[32], config_object* info, config_object* members);
/** Makes a pending key for the roster. Admins only. *out: lent; written only if both pointers are given. */
COVEY_API bool groups_keys_rekey(config_group_keys* conf, config_object* info, config_object* members, const unsigned char** out, size_t* outlen);
/** The same. With randomize, nobody can make the same key again from the roster and the generation. */
COVEY_API bool covey_groups_keys_rekey(config_group_keys* conf, config_object* info, config_object* members, bool randomize, const unsigned char** out, size_t* outlen);
/** The message of a rekey that has not been loaded back; false if there is none. *out: lent. */
COVEY_API bool groups_keys_pending_config(const config_group_keys* conf, const unsigned char** out, size_t* outlen);
/** Loads a rekey or a supplement. True if it is valid, even if it holds no key for us. */
COVEY_API bool groups_keys_load_message(config_group_keys* conf, const char* hash, const unsigned char* data, size_t size, int64_t timestamp_ms, config_object* info, config_object* members);
/** The same, and says in *held_key, unless that is NULL, whether it held one. */
COVEY_API bool covey_groups_keys_load_message(config_group_keys* conf, const char* hash, const unsigned char* data, size_t size, int64_t timestamp_ms, config_object* info, config_object* members, bool* held_key);
/** Turns off the expiry that drops a generation 60 days after the next. It is not dumped. */
COVEY_API void covey_groups_keys_keep_old_keys(config_group_keys* conf, bool keep);
/** The hashes of the key messages that are still of use; free. */
COVEY_API config_string_list* groups_keys_active_hashes(const config_group_keys* conf);
/** An older name of groups_keys_active_hashes. */
COVEY_API config_string_list* groups_keys_current_hashes(const config_group_keys* conf);
/** Whether we are an admin and two keys share the newest generation. */
COVEY_API bool groups_keys_needs_rekey(const config_group_keys* conf);
/** True from a change of keys until the next dump. */
COVEY_API bool groups_keys_needs_dump(const config_group_keys* conf);
/** The state, with the keys in the clear. *out: free. */
COVEY_API void groups_keys_dump(config_group_keys* conf, unsigned char** out, size_t* outlen);
/** A message that gives these users every key but a pending one. Admins only. *out: free. */
COVEY_API bool groups_keys_key_supplement(config_group_keys* conf, const char** session_ids, size_t count, unsigned char** out, size_t* outlen);
/** Compresses, signs, pads to 256 and encrypts 1 to 1,000,000 bytes. *out: free; NULL and 0 on failure. */
COVEY_API void groups_keys_encrypt_message(const config_group_keys* conf, const unsigned char* plaintext, size_t size, unsigned char** out, size_t* outlen);
/** The same, with a choice. key is one that is held, or NULL for key 0. A padding of 0 is none. */
COVEY_API bool covey_groups_keys_encrypt_message(const config_group_keys* conf, const unsigned char* plaintext, size_t size, const unsigned char* key, bool compress, size_t padding, unsigned char** out, size_t* outlen);
/** Decrypts and verifies. It does not check the sender against the roster. *out: free. */
COVEY_API bool groups_keys_decrypt_message(config_group_keys* conf, const unsigned char* ciphertext, size_t size, char session_id[67], unsigned char** out, size_t* outlen);
/** The same, and writes the 32 bytes of the key that worked, unless key is NULL. */
COVEY_API bool covey_groups_keys_decrypt_message(config_group_keys* conf, const unsigned char* ciphertext, size_t size, char session_id[67], unsigned char* key, unsigned char** out, size_t* outlen);

/** The auth data with which a member uses the group's swarm. It can always read. Admins only. */
COVEY_API bool groups_keys_swarm_make_subaccount_flags(config_group_keys* conf, const char* session_id, bool write, bool del, unsigned char auth_data[100]);
/** The same, to write and not delete. */
COVEY_API bool groups_keys_swarm_make_subaccount(config_group_keys* conf, const char* session_id, unsigned char auth_data[100]);
/** The token by which that subaccount is revoked. Admins only. */
COVEY_API bool groups_keys_swarm_subaccount_token_flags(config_group_keys* conf, const char* session_id, bool write, bool del, unsigned char token[36]);
/** The same, to write and not delete. */
COVEY_API bool groups_keys_swarm_subaccount_token(config_group_keys* conf, const char* session_id, unsigned char token[36]);
/** Whether the auth data is this group's, for this user, and allows at least so much. */
COVEY_API bool groups_keys_swarm_verify_subaccount_flags(const char* group_id, const unsigned char user_secret_key[64], const unsigned char auth_data[100], bool write, bool del);
/** The same, asking for write. */
COVEY_API bool groups_keys_swarm_verify_subaccount(const char* group_id, const unsigned char user_secret_key[64], const unsigned char auth_data[100]);
/** Signs a request to the swarm. It does not verify the auth data. */
COVEY_API bool groups_keys_swarm_subaccount_sign_binary(config_group_keys* conf, const unsigned char* message, size_t size, const unsigned char auth_data[100], unsigned char subaccount[36], unsigned char subaccount_sig[64], unsigned char signature[64]);
/** The same, in padded base64. */
COVEY_API bool groups_keys_swarm_subaccount_sign(config_group_keys* conf, const unsigned char* message, size_t size, const unsigned char auth_data[100], char subaccount[49], char subaccount_sig[89], char signature[89]);

/* ---- Group info. A setter that returns int gives 0 or SESSION_ERR_BAD_VALUE. Empty, 0 or less unsets. */

/** Lent; NULL if unset. */
COVEY_API const char* groups_info_get_name(const config_object* conf);
/** At most 100 bytes. */
COVEY_API int groups_info_set_name(config_object* conf, const char* name);
/** Lent; NULL if unset. */
COVEY_API const char* groups_info_get_description(const config_object* conf);
/** At most 600 bytes. */
COVEY_API int groups_info_set_description(config_object* conf, const char* description);
/** In wasm the result goes through a hidden first parameter. */
COVEY_API user_profile_pic groups_info_get_pic(const config_object* conf);
/** In wasm the struct is passed by pointer. */
COVEY_API int groups_info_set_pic(config_object* conf, user_profile_pic pic);
/** How long messages last; 0 if unset. */
COVEY_API int groups_info_get_expiry_timer(const config_object* conf);
COVEY_API void groups_info_set_expiry_timer(config_object* conf, int seconds);
/** 0 if unset. This setter and the next two turn milliseconds and microseconds into seconds. */
COVEY_API int64_t groups_info_get_created(const config_object* conf);
COVEY_API void groups_info_set_created(config_object* conf, int64_t time);
/** Members delete the messages from before this time. */
COVEY_API int64_t groups_info_get_delete_before(const config_object* conf);
COVEY_API void groups_info_set_delete_before(config_object* conf, int64_t time);
/** Members delete the attachments from before this time. */
COVEY_API int64_t groups_info_get_attach_delete_before(const config_object* conf);
COVEY_API void groups_info_set_attach_delete_before(config_object* conf, int64_t time);
/** Nothing undoes destroying a group. */
COVEY_API bool groups_info_is_destroyed(const config_object* conf);
COVEY_API void groups_info_destroy_group(config_object* conf);

/* ---- Group members. Here and below a record is a copy: nothing is stored until it is set. */

/** False if absent. */
COVEY_API bool groups_members_get(config_object* conf, config_group_member* member, const char* session_id);
/** If absent, a record with only the ID and invited = STATUS_NOT_SENT. */
COVEY_API bool groups_members_get_or_construct(config_object* conf, config_group_member* member, const char* session_id);
/** Adds or replaces, and marks NOT_SENT as being sent. A status with no name counts as 0. Fields that the struct lacks are kept. */
COVEY_API bool groups_members_set(config_object* conf, const config_group_member* member);
/** The same, but such a status is stored as it is, and a stored member's mark changes only with mark_sending. */
COVEY_API bool covey_groups_members_set_raw(config_object* conf, const config_group_member* member, bool mark_sending);
/** Judges the struct that it is given, counting a status that has no name as 0. */
COVEY_API GROUP_MEMBER_STATUS groups_members_get_status(const config_object* conf, const config_group_member* member);
/** The same, but such a status gives one of the UNKNOWN values. */
COVEY_API GROUP_MEMBER_STATUS covey_groups_members_get_raw_status(const config_object* conf, const config_group_member* member);
/** Says whether this device is sending a NOT_SENT invitation or promotion. It is dumped, and never pushed. */
COVEY_API bool covey_groups_members_set_pending_send(config_object* conf, const char* session_id, bool pending);
/** These set invited on a stored member. False if absent. */
COVEY_API bool groups_members_set_invite_sent(config_object* conf, const char* session_id);
COVEY_API bool groups_members_set_invite_failed(config_object* conf, const char* session_id);
COVEY_API bool groups_members_set_invite_not_sent(config_object* conf, const char* session_id);
COVEY_API bool groups_members_set_invite_accepted(config_object* conf, const char* session_id);
/** These make a stored member an admin, and set promoted: NOT_SENT, SENT, FAILED, 0. */
COVEY_API bool groups_members_set_promoted(config_object* conf, const char* session_id);
COVEY_API bool groups_members_set_promotion_sent(config_object* conf, const char* session_id);
COVEY_API bool groups_members_set_promotion_failed(config_object* conf, const char* session_id);
COVEY_API bool groups_members_set_promotion_accepted(config_object* conf, const char* session_id);
/** Only marks the member: they get new keys until they are erased. */
COVEY_API bool groups_members_set_removed(config_object* conf, const char* session_id, bool messages);
/** Returns whether they were there. */
COVEY_API bool groups_members_erase(config_object* conf, const char* session_id);
/** How many there are. */
COVEY_API size_t groups_members_size(const config_object* conf);
/** In order of ID. done is true at the end, and otherwise fills the struct. */
COVEY_API groups_members_iterator* groups_members_iterator_new(const config_object* conf);
COVEY_API bool groups_members_iterator_done(groups_members_iterator* it, config_group_member* member);
COVEY_API void groups_members_iterator_advance(groups_members_iterator* it);
COVEY_API void groups_members_iterator_free(groups_members_iterator* it);

/* ---- User profile. Changing the name, the picture or blinded_msgreqs records the time. */

/** Lent; NULL if unset. */
COVEY_API const char* user_profile_get_name(const config_object* conf);
/** At most 100 bytes; empty unsets. Returns 0 or SESSION_ERR_BAD_VALUE. */
COVEY_API int user_profile_set_name(config_object* conf, const char* name);
/** Passed as in groups_info_get_pic and groups_info_set_pic. */
COVEY_API user_profile_pic user_profile_get_pic(const config_object* conf);
COVEY_API int user_profile_set_pic(config_object* conf, user_profile_pic pic);
/** A new address for the same picture, which gives way to a later real change. */
COVEY_API int covey_user_profile_set_reuploaded_pic(config_object* conf, const user_profile_pic* pic);
/** When the profile last changed; 0 if never. */
COVEY_API int64_t covey_user_profile_get_updated(const config_object* conf);
/** The priority of Note to Self. */
COVEY_API int user_profile_get_nts_priority(const config_object* conf);
COVEY_API void user_profile_set_nts_priority(config_object* conf, int priority);
/** How long its messages last; 0 for ever. */
COVEY_API int user_profile_get_nts_expiry(const config_object* conf);
COVEY_API void user_profile_set_nts_expiry(config_object* conf, int seconds);
/** Whether to take message requests from communities: 1, 0, or -1 for not chosen. */
COVEY_API int user_profile_get_blinded_msgreqs(const config_object* conf);
COVEY_API void user_profile_set_blinded_msgreqs(config_object* conf, int enabled);

/* ---- Contacts */

/** False if absent. */
COVEY_API bool contacts_get(config_object* conf, contacts_contact* contact, const char* session_id);
/** If absent, a record with only the ID. */
COVEY_API bool contacts_get_or_construct(config_object* conf, contacts_contact* contact, const char* session_id);
/** MENTIONS_ONLY is stored as ALL. An expiry needs both a mode and seconds. */
COVEY_API void contacts_set(config_object* conf, const contacts_contact* contact);
/** Returns whether it was there. */
COVEY_API bool contacts_erase(config_object* conf, const char* session_id);
/** How many there are. */
COVEY_API size_t contacts_size(const config_object* conf);
/** In order of ID. done is true at the end, and otherwise fills the struct. */
COVEY_API contacts_iterator* contacts_iterator_new(const config_object* conf);
COVEY_API bool contacts_iterator_done(contacts_iterator* it, contacts_contact* contact);
COVEY_API void contacts_iterator_advance(contacts_iterator* it);
COVEY_API void contacts_iterator_free(contacts_iterator* it);

/* ---- Read positions */

/** False if absent. A community's URL and room come back canonical. */
COVEY_API bool convo_info_volatile_get_1to1(config_object* conf, convo_info_volatile_1to1* convo, const char* session_id);
COVEY_API bool convo_info_volatile_get_group(config_object* conf, convo_info_volatile_group* convo, const char* id);
COVEY_API bool convo_info_volatile_get_legacy_group(config_object* conf, convo_info_volatile_legacy_group* convo, const char* id);
COVEY_API bool convo_info_volatile_get_community(config_object* conf, convo_info_volatile_community* convo, const char* base_url, const char* room);
/** If absent, a record that was never read. A community gets the given key, even if it is stored. */
COVEY_API bool convo_info_volatile_get_or_construct_1to1(config_object* conf, convo_info_volatile_1to1* convo, const char* session_id);
COVEY_API bool convo_info_volatile_get_or_construct_group(config_object* conf, convo_info_volatile_group* convo, const char* id);
COVEY_API bool convo_info_volatile_get_or_construct_legacy_group(config_object* conf, convo_info_volatile_legacy_group* convo, const char* id);
COVEY_API bool convo_info_volatile_get_or_construct_community(config_object* conf, convo_info_volatile_community* convo, const char* base_url, const char* room, const unsigned char pubkey[32]);
/** A last_read that is 30 days old or more is ignored, unless it lowers a stored one. */
COVEY_API void convo_info_volatile_set_1to1(config_object* conf, const convo_info_volatile_1to1* convo);
COVEY_API void convo_info_volatile_set_group(config_object* conf, const convo_info_volatile_group* convo);
COVEY_API void convo_info_volatile_set_legacy_group(config_object* conf, const convo_info_volatile_legacy_group* convo);
COVEY_API void convo_info_volatile_set_community(config_object* conf, const convo_info_volatile_community* convo);
/** Each returns whether it was there. */
COVEY_API bool convo_info_volatile_erase_1to1(config_object* conf, const char* session_id);
COVEY_API bool convo_info_volatile_erase_group(config_object* conf, const char* id);
COVEY_API bool convo_info_volatile_erase_legacy_group(config_object* conf, const char* id);
COVEY_API bool convo_info_volatile_erase_community(config_object* conf, const char* base_url, const char* room);
/** Erases what was last read over age_ms ago, but for groups and what is marked unread. A push does, for 45 days. */
COVEY_API bool covey_convo_info_volatile_prune_stale(config_object* conf, int64_t age_ms);
/** How many there are, of all kinds or of one. */
COVEY_API size_t convo_info_volatile_size(const config_object* conf);
COVEY_API size_t convo_info_volatile_size_1to1(const config_object* conf);
COVEY_API size_t convo_info_volatile_size_groups(const config_object* conf);
COVEY_API size_t convo_info_volatile_size_communities(const config_object* conf);
COVEY_API size_t convo_info_volatile_size_legacy_groups(const config_object* conf);
/** Over all kinds, in the order below, or over one. */
COVEY_API convo_info_volatile_iterator* convo_info_volatile_iterator_new(const config_object* conf);
COVEY_API convo_info_volatile_iterator* convo_info_volatile_iterator_new_1to1(const config_object* conf);
COVEY_API convo_info_volatile_iterator* convo_info_volatile_iterator_new_groups(const config_object* conf);
COVEY_API convo_info_volatile_iterator* convo_info_volatile_iterator_new_communities(const config_object* conf);
COVEY_API convo_info_volatile_iterator* convo_info_volatile_iterator_new_legacy_groups(const config_object* conf);
COVEY_API bool convo_info_volatile_iterator_done(convo_info_volatile_iterator* it);
COVEY_API void convo_info_volatile_iterator_advance(convo_info_volatile_iterator* it);
COVEY_API void convo_info_volatile_iterator_free(convo_info_volatile_iterator* it);
/** If the present record is of that kind, fills the struct and is true. */
COVEY_API bool convo_info_volatile_it_is_1to1(convo_info_volatile_iterator* it, convo_info_volatile_1to1* convo);
COVEY_API bool convo_info_volatile_it_is_group(convo_info_volatile_iterator* it, convo_info_volatile_group* convo);
COVEY_API bool convo_info_volatile_it_is_community(convo_info_volatile_iterator* it, convo_info_volatile_community* convo);
COVEY_API bool convo_info_volatile_it_is_legacy_group(convo_info_volatile_iterator* it, convo_info_volatile_legacy_group* convo);

/* ---- Community URLs */

/** The base comes back canonical, and the room as written, with only its length checked. */
COVEY_API bool community_parse_full_url(const char* url, char base_url[268], char room[65], unsigned char pubkey[32]);
/** The same, but the key is optional. pubkey and has_pubkey may be NULL. */
COVEY_API bool community_parse_partial_url(const char* url, char base_url[268], char room[65], unsigned char* pubkey, bool* has_pubkey);
/** Checks nothing. Writes an empty string if the URL would not fit. */
COVEY_API void community_make_full_url(const char* base_url, const char* room, const unsigned char pubkey[32], char url[411]);
/** Lower case, with no default port and no slash at the end. */
COVEY_API bool covey_community_canonical_url(const char* base_url, char out[268]);
/** Lower case. Fails unless it is 1 to 64 letters, digits, hyphens and underscores. */
COVEY_API bool covey_community_canonical_room(const char* room, char out[65]);
/** From hex, base32z or base64. */
COVEY_API bool covey_community_decode_pubkey(const char* text, unsigned char pubkey[32]);
/** Base64 has no padding. */
COVEY_API bool covey_community_encode_pubkey(const unsigned char pubkey[32], covey_key_encoding encoding, char out[65]);

/* ---- Joined groups and communities */

/** False if absent. A room is found in any case, and comes back as it was stored. */
COVEY_API bool user_groups_get_group(config_object* conf, ugroups_group_info* group, const char* id);
COVEY_API bool user_groups_get_community(config_object* conf, ugroups_community_info* community, const char* base_url, const char* room);
/** If absent, a record with only what was given. A community gets the given key, even if it is stored. */
COVEY_API bool user_groups_get_or_construct_group(config_object* conf, ugroups_group_info* group, const char* id);
COVEY_API bool user_groups_get_or_construct_community(config_object* conf, ugroups_community_info* community, const char* base_url, const char* room, const unsigned char pubkey[32]);
/** A copy, to release with ugroups_legacy_group_free. The first is NULL if absent. */
COVEY_API ugroups_legacy_group_info* user_groups_get_legacy_group(config_object* conf, const char* id);
COVEY_API ugroups_legacy_group_info* user_groups_get_or_construct_legacy_group(config_object* conf, const char* id);
/** A secret key that is not the ID's counts as absent. With a secret key, the stored auth data is left alone. */
COVEY_API void user_groups_set_group(config_object* conf, const ugroups_group_info* group);
/** All rooms of a server share its key. */
COVEY_API void user_groups_set_community(config_object* conf, const ugroups_community_info* community);
/** A NULL _internal means no members. The second then frees the group, even on failure. */
COVEY_API void user_groups_set_legacy_group(config_object* conf, const ugroups_legacy_group_info* group);
COVEY_API void user_groups_set_free_legacy_group(config_object* conf, ugroups_legacy_group_info* group);
/** Each returns whether it was there. */
COVEY_API bool user_groups_erase_group(config_object* conf, const char* id);
COVEY_API bool user_groups_erase_community(config_object* conf, const char* base_url, const char* room);
COVEY_API bool user_groups_erase_legacy_group(config_object* conf, const char* id);
/** How many there are, of all kinds or of one. */
COVEY_API size_t user_groups_size(const config_object* conf);
COVEY_API size_t user_groups_size_groups(const config_object* conf);
COVEY_API size_t user_groups_size_communities(const config_object* conf);
COVEY_API size_t user_groups_size_legacy_groups(const config_object* conf);
/** Over all kinds, in the order below, or over one. */
COVEY_API user_groups_iterator* user_groups_iterator_new(const config_object* conf);
COVEY_API user_groups_iterator* user_groups_iterator_new_groups(const config_object* conf);
COVEY_API user_groups_iterator* user_groups_iterator_new_communities(const config_object* conf);
COVEY_API user_groups_iterator* user_groups_iterator_new_legacy_groups(const config_object* conf);
COVEY_API bool user_groups_iterator_done(user_groups_iterator* it);
COVEY_API void user_groups_iterator_advance(user_groups_iterator* it);
COVEY_API void user_groups_iterator_free(user_groups_iterator* it);
/** If the present record is of that kind, fills the struct and is true. Zero a legacy struct first; free it after. */
COVEY_API bool user_groups_it_is_group(user_groups_iterator* it, ugroups_group_info* group);
COVEY_API bool user_groups_it_is_community(user_groups_iterator* it, ugroups_community_info* community);
COVEY_API bool user_groups_it_is_legacy_group(user_groups_iterator* it, ugroups_legacy_group_info* group);

/** These change only the struct. Kicked and destroyed drop its keys; invited undoes kicked, and never destroyed. */
COVEY_API void ugroups_group_set_kicked(ugroups_group_info* group);
COVEY_API void ugroups_group_set_destroyed(ugroups_group_info* group);
COVEY_API void ugroups_group_set_invited(ugroups_group_info* group);
/** Whether removed_status is 1; whether it is 2. */
COVEY_API bool ugroups_group_is_kicked(const ugroups_group_info* group);
COVEY_API bool ugroups_group_is_destroyed(const ugroups_group_info* group);
/** Releases the members, and the struct too unless it is the caller's own. Accepts NULL. */
COVEY_API void ugroups_legacy_group_free(ugroups_legacy_group_info* group);
/** True if the member is new or their flag changed. */
COVEY_API bool ugroups_legacy_member_add(ugroups_legacy_group_info* group, const char* session_id, bool admin);
/** Returns whether they were there. */
COVEY_API bool ugroups_legacy_member_remove(ugroups_legacy_group_info* group, const char* session_id);
/** Returns the total. members counts those who are not admins; either pointer may be NULL. */
COVEY_API size_t ugroups_legacy_members_count(const ugroups_legacy_group_info* group, size_t* members, size_t* admins);
/** In order of ID. next is false at the end, and lends the ID. erase removes the member that next last gave. */
COVEY_API ugroups_legacy_members_iterator* ugroups_legacy_members_begin(ugroups_legacy_group_info* group);
COVEY_API bool ugroups_legacy_members_next(ugroups_legacy_members_iterator* it, const char** session_id, bool* admin);
COVEY_API void ugroups_legacy_members_erase(ugroups_legacy_members_iterator* it);
COVEY_API void ugroups_legacy_members_free(ugroups_legacy_members_iterator* it);

#ifdef __cplusplus
}
#endif

#endif
