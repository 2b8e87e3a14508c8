// Made from include/covey.h by scripts/build.mjs.

/** The functions of covey.h. A pointer is an offset into the memory, and a `bool` is 0 or 1. */
export interface CoreFunctions {
  /** Why the latest call failed, or NULL if it did not. It covers calls with no handle too. Lent until the next call. */
  covey_last_error(): number;
  /** The kind of that failure. */
  covey_last_error_code(): number;
  /** The text of a config_error. Static. */
  config_errstr(code: number): number;
  /** Whether it is 66 hex digits. The prefix is not checked. */
  session_id_is_valid(session_id: number): number;
  /** Expands a seed. */
  covey_secret_key_from_seed(seed: number, secret_key: number): number;
  /** The Session ID of an Ed25519 public key. Fails unless it is a proper key. */
  covey_session_id(public_key: number, session_id: number): number;
  /** Ed25519, detached. */
  covey_sign(secret_key: number, message: number, size: number, signature: number): number;
  /** Accepts exactly what libsodium accepts. */
  covey_verify(public_key: number, message: number, size: number, signature: number): number;
  /** BLAKE2b of 1 to 64 bytes, with a key of 0 to 64. */
  covey_hash(message: number, size: number, key: number, key_size: number, out: number, outlen: number): number;
  /** libsodium's crypto_box_seal, to the X25519 form of an Ed25519 key. *out: free. */
  covey_seal(public_key: number, message: number, size: number, out: number, outlen: number): number;
  /** Opens what covey_seal made. *out: free. */
  covey_open_sealed(seed: number, box: number, size: number, out: number, outlen: number): number;
  /** A random 24-byte nonce, then XChaCha20-Poly1305. *out: free. */
  covey_encrypt(key: number, message: number, size: number, out: number, outlen: number): number;
  /** Opens what covey_encrypt made. *out: free. */
  covey_decrypt(key: number, box: number, size: number, out: number, outlen: number): number;
  /** A user's name, picture and settings. Release it, like the next five, with config_free. */
  user_profile_init(conf: number, secret_key: number, dump: number, dumplen: number, error: number): number;
  /** A user's contacts. */
  contacts_init(conf: number, secret_key: number, dump: number, dumplen: number, error: number): number;
  /** A user's read positions. */
  convo_info_volatile_init(conf: number, secret_key: number, dump: number, dumplen: number, error: number): number;
  /** The groups and communities that a user has joined. */
  user_groups_init(conf: number, secret_key: number, dump: number, dumplen: number, error: number): number;
  /** A group's name and settings. secret_key is NULL for a member who is not an admin. */
  groups_info_init(
    conf: number,
    public_key: number,
    secret_key: number,
    dump: number,
    dumplen: number,
    error: number,
  ): number;
  /** A group's roster. */
  groups_members_init(
    conf: number,
    public_key: number,
    secret_key: number,
    dump: number,
    dumplen: number,
    error: number,
  ): number;
  /** A group's keys. It makes none: a new group calls rekey. A dump's keys replace those of info and members. */
  groups_keys_init(
    conf: number,
    user_secret_key: number,
    group_public_key: number,
    group_secret_key: number,
    info: number,
    members: number,
    dump: number,
    dumplen: number,
    error: number,
  ): number;
  /** Wipes and releases it. Accepts NULL. */
  config_free(conf: number): void;
  /** 2 to 5 for the user configs, 13 for info and 14 for members. */
  config_storage_namespace(conf: number): number;
  /** Static. */
  config_encryption_domain(conf: number): number;
  /** Does nothing: the core does not log. */
  config_set_logger(conf: number, callback: number, context: number): void;
  /** Takes stored messages. Returns the hashes of the valid ones, used or not, in order; free. Fails with no key. */
  config_merge(conf: number, hashes: number, messages: number, lengths: number, count: number): number;
  /** True from a change until its push is confirmed. */
  config_needs_push(conf: number): number;
  /** What to store and what to delete; free. Fails with no key, or past 5,000,000 bytes. */
  config_push(conf: number): number;
  /** Gives the hashes under which a push was stored. Ignored unless that seqno is still the present one. */
  config_confirm_pushed(conf: number, seqno: bigint, hashes: number, count: number): void;
  /** True from any change of state until the next dump. */
  config_needs_dump(conf: number): number;
  /** The state, not encrypted. *out: free. */
  config_dump(conf: number, out: number, outlen: number): number;
  /** The hashes of the present message; free. */
  config_curr_hashes(conf: number): number;
  /** An older name of config_curr_hashes. */
  config_current_hashes(conf: number): number;
  /** Those, and the hashes of parts that wait for others; free. */
  config_active_hashes(conf: number): number;
  /** Hands over the obsolete hashes and forgets them; none while a change is unpushed; free. */
  config_old_hashes(conf: number): number;
  /** The seqno of the present message. */
  covey_config_seqno(conf: number): bigint;
  /** Whether it has a signing public key and no secret key. */
  covey_config_is_read_only(conf: number): number;
  /** Replaces its set of covey_config_option. They are not dumped. */
  covey_config_set_options(conf: number, options: number): void;
  /** Its encryption keys, 32 bytes each; free. NULL if there are none. The first encrypts. No key is ever dumped. */
  config_get_keys(conf: number, count: number): number;
  /** Puts a key first, moving it if it is there. Past 16,384 keys, the last is dropped. */
  config_add_key(conf: number, key: number): void;
  /** Puts a key last, unless it is there. Fails past 16,384 keys. */
  config_add_key_low_prio(conf: number, key: number): void;
  /** Returns whether it was there. */
  config_remove_key(conf: number, key: number): number;
  /** Returns how many there were. */
  config_clear_keys(conf: number): number;
  /** How many keys it has. */
  config_key_count(conf: number): number;
  /** Whether it has this key. */
  config_has_key(conf: number, key: number): number;
  /** 32 bytes, lent. NULL past the end. */
  config_key(conf: number, index: number): number;
  /** Replaces all keys, with at most 16,384. With dirty, a writable config whose first key changes needs a push. */
  covey_config_replace_keys(conf: number, keys: number, count: number, dirty: number): number;
  /** Signs pushes with this key, and verifies merges with its public half. */
  config_set_sig_keys(conf: number, secret_key: number): void;
  /** Verifies merges with this key. A signing key stays. */
  config_set_sig_pubkey(conf: number, public_key: number): void;
  /** 32 bytes, lent; or NULL. */
  config_get_sig_pubkey(conf: number): number;
  /** Drops both. */
  config_clear_sig_keys(conf: number): void;
  /** The cipher of configs, with no padding or compression; free. The domain has 1 to 24 bytes. */
  config_encrypt(message: number, size: number, key: number, domain: number, outlen: number): number;
  /** Undoes config_encrypt; free. */
  config_decrypt(ciphertext: number, size: number, key: number, domain: number, outlen: number): number;
  /** The length to which a config is padded, without the overhead. */
  config_padded_size(size: number, overhead: number): number;
  /** Any field of a member, a contact or a joined group, as bencode. False if absent. *out: free. */
  covey_record_get_field(conf: number, id: number, name: number, out: number, outlen: number): number;
  /** Sets one in a stored record; size 0 erases it. Session's names have one character, so an app's should have more. */
  covey_record_set_field(conf: number, id: number, name: number, value: number, size: number): number;
  /** Wipes and releases it. Accepts NULL. */
  groups_keys_free(conf: number): void;
  /** 12. */
  groups_keys_storage_namespace(conf: number): number;
  /** How many keys it has, a pending one included. */
  groups_keys_size(conf: number): number;
  /** 32 bytes, lent; NULL past the end. The pending key is first, then the newest. Key 0 encrypts. */
  groups_keys_get_key(conf: number, index: number): number;
  /** An older name of groups_keys_get_key. */
  group_keys_get_key(conf: number, index: number): number;
  /** That of the newest key that is not pending; 0 with none. */
  groups_keys_current_generation(conf: number): number;
  /** Whether it has the group's secret key. */
  groups_keys_is_admin(conf: number): number;
  /** Makes all three objects an admin's. True at once for an admin; fails if the seed is not the group's. */
  groups_keys_load_admin_key(conf: number, seed: number, info: number, members: number): number;
  /** Makes a pending key for the roster. Admins only. *out: lent; written only if both pointers are given. */
  groups_keys_rekey(conf: number, info: number, members: number, out: number, outlen: number): number;
  /** The same. With randomize, nobody can make the same key again from the roster and the generation. */
  covey_groups_keys_rekey(
    conf: number,
    info: number,
    members: number,
    randomize: number,
    out: number,
    outlen: number,
  ): number;
  /** The message of a rekey that has not been loaded back; false if there is none. *out: lent. */
  groups_keys_pending_config(conf: number, out: number, outlen: number): number;
  /** Loads a rekey or a supplement. True if it is valid, even if it holds no key for us. */
  groups_keys_load_message(
    conf: number,
    hash: number,
    data: number,
    size: number,
    timestamp_ms: bigint,
    info: number,
    members: number,
  ): number;
  /** The same, and says in *held_key, unless that is NULL, whether it held one. */
  covey_groups_keys_load_message(
    conf: number,
    hash: number,
    data: number,
    size: number,
    timestamp_ms: bigint,
    info: number,
    members: number,
    held_key: number,
  ): number;
  /** Turns off the expiry that drops a generation 60 days after the next. It is not dumped. */
  covey_groups_keys_keep_old_keys(conf: number, keep: number): void;
  /** The hashes of the key messages that are still of use; free. */
  groups_keys_active_hashes(conf: number): number;
  /** An older name of groups_keys_active_hashes. */
  groups_keys_current_hashes(conf: number): number;
  /** Whether we are an admin and two keys share the newest generation. */
  groups_keys_needs_rekey(conf: number): number;
  /** True from a change of keys until the next dump. */
  groups_keys_needs_dump(conf: number): number;
  /** The state, with the keys in the clear. *out: free. */
  groups_keys_dump(conf: number, out: number, outlen: number): void;
  /** A message that gives these users every key but a pending one. Admins only. *out: free. */
  groups_keys_key_supplement(conf: number, session_ids: number, count: number, out: number, outlen: number): number;
  /** Compresses, signs, pads to 256 and encrypts 1 to 1,000,000 bytes. *out: free; NULL and 0 on failure. */
  groups_keys_encrypt_message(conf: number, plaintext: number, size: number, out: number, outlen: number): void;
  /** The same, with a choice. key is one that is held, or NULL for key 0. A padding of 0 is none. */
  covey_groups_keys_encrypt_message(
    conf: number,
    plaintext: number,
    size: number,
    key: number,
    compress: number,
    padding: number,
    out: number,
    outlen: number,
  ): number;
  /** Decrypts and verifies. It does not check the sender against the roster. *out: free. */
  groups_keys_decrypt_message(
    conf: number,
    ciphertext: number,
    size: number,
    session_id: number,
    out: number,
    outlen: number,
  ): number;
  /** The same, and writes the 32 bytes of the key that worked, unless key is NULL. */
  covey_groups_keys_decrypt_message(
    conf: number,
    ciphertext: number,
    size: number,
    session_id: number,
    key: number,
    out: number,
    outlen: number,
  ): number;
  /** The auth data with which a member uses the group's swarm. It can always read. Admins only. */
  groups_keys_swarm_make_subaccount_flags(
    conf: number,
    session_id: number,
    write: number,
    del: number,
    auth_data: number,
  ): number;
  /** The same, to write and not delete. */
  groups_keys_swarm_make_subaccount(conf: number, session_id: number, auth_data: number): number;
  /** The token by which that subaccount is revoked. Admins only. */
  groups_keys_swarm_subaccount_token_flags(
    conf: number,
    session_id: number,
    write: number,
    del: number,
    token: number,
  ): number;
  /** The same, to write and not delete. */
  groups_keys_swarm_subaccount_token(conf: number, session_id: number, token: number): number;
  /** Whether the auth data is this group's, for this user, and allows at least so much. */
  groups_keys_swarm_verify_subaccount_flags(
    group_id: number,
    user_secret_key: number,
    auth_data: number,
    write: number,
    del: number,
  ): number;
  /** The same, asking for write. */
  groups_keys_swarm_verify_subaccount(group_id: number, user_secret_key: number, auth_data: number): number;
  /** Signs a request to the swarm. It does not verify the auth data. */
  groups_keys_swarm_subaccount_sign_binary(
    conf: number,
    message: number,
    size: number,
    auth_data: number,
    subaccount: number,
    subaccount_sig: number,
    signature: number,
  ): number;
  /** The same, in padded base64. */
  groups_keys_swarm_subaccount_sign(
    conf: number,
    message: number,
    size: number,
    auth_data: number,
    subaccount: number,
    subaccount_sig: number,
    signature: number,
  ): number;
  /** Lent; NULL if unset. */
  groups_info_get_name(conf: number): number;
  /** At most 100 bytes. */
  groups_info_set_name(conf: number, name: number): number;
  /** Lent; NULL if unset. */
  groups_info_get_description(conf: number): number;
  /** At most 600 bytes. */
  groups_info_set_description(conf: number, description: number): number;
  /** In wasm the result goes through a hidden first parameter. */
  groups_info_get_pic(result: number, conf: number): void;
  /** In wasm the struct is passed by pointer. */
  groups_info_set_pic(conf: number, pic: number): number;
  /** How long messages last; 0 if unset. */
  groups_info_get_expiry_timer(conf: number): number;
  /** How long messages last; 0 if unset. */
  groups_info_set_expiry_timer(conf: number, seconds: number): void;
  /** 0 if unset. This setter and the next two turn milliseconds and microseconds into seconds. */
  groups_info_get_created(conf: number): bigint;
  /** 0 if unset. This setter and the next two turn milliseconds and microseconds into seconds. */
  groups_info_set_created(conf: number, time: bigint): void;
  /** Members delete the messages from before this time. */
  groups_info_get_delete_before(conf: number): bigint;
  /** Members delete the messages from before this time. */
  groups_info_set_delete_before(conf: number, time: bigint): void;
  /** Members delete the attachments from before this time. */
  groups_info_get_attach_delete_before(conf: number): bigint;
  /** Members delete the attachments from before this time. */
  groups_info_set_attach_delete_before(conf: number, time: bigint): void;
  /** Nothing undoes destroying a group. */
  groups_info_is_destroyed(conf: number): number;
  /** Nothing undoes destroying a group. */
  groups_info_destroy_group(conf: number): void;
  /** False if absent. */
  groups_members_get(conf: number, member: number, session_id: number): number;
  /** If absent, a record with only the ID and invited = STATUS_NOT_SENT. */
  groups_members_get_or_construct(conf: number, member: number, session_id: number): number;
  /** Adds or replaces, and marks NOT_SENT as being sent. A status with no name counts as 0. Fields that the struct lacks are kept. */
  groups_members_set(conf: number, member: number): number;
  /** The same, but such a status is stored as it is, and a stored member's mark changes only with mark_sending. */
  covey_groups_members_set_raw(conf: number, member: number, mark_sending: number): number;
  /** Judges the struct that it is given, counting a status that has no name as 0. */
  groups_members_get_status(conf: number, member: number): number;
  /** The same, but such a status gives one of the UNKNOWN values. */
  covey_groups_members_get_raw_status(conf: number, member: number): number;
  /** Says whether this device is sending a NOT_SENT invitation or promotion. It is dumped, and never pushed. */
  covey_groups_members_set_pending_send(conf: number, session_id: number, pending: number): number;
  /** These set invited on a stored member. False if absent. */
  groups_members_set_invite_sent(conf: number, session_id: number): number;
  /** These set invited on a stored member. False if absent. */
  groups_members_set_invite_failed(conf: number, session_id: number): number;
  /** These set invited on a stored member. False if absent. */
  groups_members_set_invite_not_sent(conf: number, session_id: number): number;
  /** These set invited on a stored member. False if absent. */
  groups_members_set_invite_accepted(conf: number, session_id: number): number;
  /** These make a stored member an admin, and set promoted: NOT_SENT, SENT, FAILED, 0. */
  groups_members_set_promoted(conf: number, session_id: number): number;
  /** These make a stored member an admin, and set promoted: NOT_SENT, SENT, FAILED, 0. */
  groups_members_set_promotion_sent(conf: number, session_id: number): number;
  /** These make a stored member an admin, and set promoted: NOT_SENT, SENT, FAILED, 0. */
  groups_members_set_promotion_failed(conf: number, session_id: number): number;
  /** These make a stored member an admin, and set promoted: NOT_SENT, SENT, FAILED, 0. */
  groups_members_set_promotion_accepted(conf: number, session_id: number): number;
  /** Only marks the member: they get new keys until they are erased. */
  groups_members_set_removed(conf: number, session_id: number, messages: number): number;
  /** Returns whether they were there. */
  groups_members_erase(conf: number, session_id: number): number;
  /** How many there are. */
  groups_members_size(conf: number): number;
  /** In order of ID. done is true at the end, and otherwise fills the struct. */
  groups_members_iterator_new(conf: number): number;
  /** In order of ID. done is true at the end, and otherwise fills the struct. */
  groups_members_iterator_done(it: number, member: number): number;
  /** In order of ID. done is true at the end, and otherwise fills the struct. */
  groups_members_iterator_advance(it: number): void;
  /** In order of ID. done is true at the end, and otherwise fills the struct. */
  groups_members_iterator_free(it: number): void;
  /** Lent; NULL if unset. */
  user_profile_get_name(conf: number): number;
  /** At most 100 bytes; empty unsets. Returns 0 or SESSION_ERR_BAD_VALUE. */
  user_profile_set_name(conf: number, name: number): number;
  /** Passed as in groups_info_get_pic and groups_info_set_pic. */
  user_profile_get_pic(result: number, conf: number): void;
  /** Passed as in groups_info_get_pic and groups_info_set_pic. */
  user_profile_set_pic(conf: number, pic: number): number;
  /** A new address for the same picture, which gives way to a later real change. */
  covey_user_profile_set_reuploaded_pic(conf: number, pic: number): number;
  /** When the profile last changed; 0 if never. */
  covey_user_profile_get_updated(conf: number): bigint;
  /** The priority of Note to Self. */
  user_profile_get_nts_priority(conf: number): number;
  /** The priority of Note to Self. */
  user_profile_set_nts_priority(conf: number, priority: number): void;
  /** How long its messages last; 0 for ever. */
  user_profile_get_nts_expiry(conf: number): number;
  /** How long its messages last; 0 for ever. */
  user_profile_set_nts_expiry(conf: number, seconds: number): void;
  /** Whether to take message requests from communities: 1, 0, or -1 for not chosen. */
  user_profile_get_blinded_msgreqs(conf: number): number;
  /** Whether to take message requests from communities: 1, 0, or -1 for not chosen. */
  user_profile_set_blinded_msgreqs(conf: number, enabled: number): void;
  /** False if absent. */
  contacts_get(conf: number, contact: number, session_id: number): number;
  /** If absent, a record with only the ID. */
  contacts_get_or_construct(conf: number, contact: number, session_id: number): number;
  /** MENTIONS_ONLY is stored as ALL. An expiry needs both a mode and seconds. */
  contacts_set(conf: number, contact: number): void;
  /** Returns whether it was there. */
  contacts_erase(conf: number, session_id: number): number;
  /** How many there are. */
  contacts_size(conf: number): number;
  /** In order of ID. done is true at the end, and otherwise fills the struct. */
  contacts_iterator_new(conf: number): number;
  /** In order of ID. done is true at the end, and otherwise fills the struct. */
  contacts_iterator_done(it: number, contact: number): number;
  /** In order of ID. done is true at the end, and otherwise fills the struct. */
  contacts_iterator_advance(it: number): void;
  /** In order of ID. done is true at the end, and otherwise fills the struct. */
  contacts_iterator_free(it: number): void;
  /** False if absent. A community's URL and room come back canonical. */
  convo_info_volatile_get_1to1(conf: number, convo: number, session_id: number): number;
  /** False if absent. A community's URL and room come back canonical. */
  convo_info_volatile_get_group(conf: number, convo: number, id: number): number;
  /** False if absent. A community's URL and room come back canonical. */
  convo_info_volatile_get_legacy_group(conf: number, convo: number, id: number): number;
  /** False if absent. A community's URL and room come back canonical. */
  convo_info_volatile_get_community(conf: number, convo: number, base_url: number, room: number): number;
  /** If absent, a record that was never read. A community gets the given key, even if it is stored. */
  convo_info_volatile_get_or_construct_1to1(conf: number, convo: number, session_id: number): number;
  /** If absent, a record that was never read. A community gets the given key, even if it is stored. */
  convo_info_volatile_get_or_construct_group(conf: number, convo: number, id: number): number;
  /** If absent, a record that was never read. A community gets the given key, even if it is stored. */
  convo_info_volatile_get_or_construct_legacy_group(conf: number, convo: number, id: number): number;
  /** If absent, a record that was never read. A community gets the given key, even if it is stored. */
  convo_info_volatile_get_or_construct_community(
    conf: number,
    convo: number,
    base_url: number,
    room: number,
    pubkey: number,
  ): number;
  /** A last_read that is 30 days old or more is ignored, unless it lowers a stored one. */
  convo_info_volatile_set_1to1(conf: number, convo: number): void;
  /** A last_read that is 30 days old or more is ignored, unless it lowers a stored one. */
  convo_info_volatile_set_group(conf: number, convo: number): void;
  /** A last_read that is 30 days old or more is ignored, unless it lowers a stored one. */
  convo_info_volatile_set_legacy_group(conf: number, convo: number): void;
  /** A last_read that is 30 days old or more is ignored, unless it lowers a stored one. */
  convo_info_volatile_set_community(conf: number, convo: number): void;
  /** Each returns whether it was there. */
  convo_info_volatile_erase_1to1(conf: number, session_id: number): number;
  /** Each returns whether it was there. */
  convo_info_volatile_erase_group(conf: number, id: number): number;
  /** Each returns whether it was there. */
  convo_info_volatile_erase_legacy_group(conf: number, id: number): number;
  /** Each returns whether it was there. */
  convo_info_volatile_erase_community(conf: number, base_url: number, room: number): number;
  /** Erases what was last read over age_ms ago, but for groups and what is marked unread. A push does, for 45 days. */
  covey_convo_info_volatile_prune_stale(conf: number, age_ms: bigint): number;
  /** How many there are, of all kinds or of one. */
  convo_info_volatile_size(conf: number): number;
  /** How many there are, of all kinds or of one. */
  convo_info_volatile_size_1to1(conf: number): number;
  /** How many there are, of all kinds or of one. */
  convo_info_volatile_size_groups(conf: number): number;
  /** How many there are, of all kinds or of one. */
  convo_info_volatile_size_communities(conf: number): number;
  /** How many there are, of all kinds or of one. */
  convo_info_volatile_size_legacy_groups(conf: number): number;
  /** Over all kinds, in the order below, or over one. */
  convo_info_volatile_iterator_new(conf: number): number;
  /** Over all kinds, in the order below, or over one. */
  convo_info_volatile_iterator_new_1to1(conf: number): number;
  /** Over all kinds, in the order below, or over one. */
  convo_info_volatile_iterator_new_groups(conf: number): number;
  /** Over all kinds, in the order below, or over one. */
  convo_info_volatile_iterator_new_communities(conf: number): number;
  /** Over all kinds, in the order below, or over one. */
  convo_info_volatile_iterator_new_legacy_groups(conf: number): number;
  /** Over all kinds, in the order below, or over one. */
  convo_info_volatile_iterator_done(it: number): number;
  /** Over all kinds, in the order below, or over one. */
  convo_info_volatile_iterator_advance(it: number): void;
  /** Over all kinds, in the order below, or over one. */
  convo_info_volatile_iterator_free(it: number): void;
  /** If the present record is of that kind, fills the struct and is true. */
  convo_info_volatile_it_is_1to1(it: number, convo: number): number;
  /** If the present record is of that kind, fills the struct and is true. */
  convo_info_volatile_it_is_group(it: number, convo: number): number;
  /** If the present record is of that kind, fills the struct and is true. */
  convo_info_volatile_it_is_community(it: number, convo: number): number;
  /** If the present record is of that kind, fills the struct and is true. */
  convo_info_volatile_it_is_legacy_group(it: number, convo: number): number;
  /** The base comes back canonical, and the room as written, with only its length checked. */
  community_parse_full_url(url: number, base_url: number, room: number, pubkey: number): number;
  /** The same, but the key is optional. pubkey and has_pubkey may be NULL. */
  community_parse_partial_url(url: number, base_url: number, room: number, pubkey: number, has_pubkey: number): number;
  /** Checks nothing. Writes an empty string if the URL would not fit. */
  community_make_full_url(base_url: number, room: number, pubkey: number, url: number): void;
  /** Lower case, with no default port and no slash at the end. */
  covey_community_canonical_url(base_url: number, out: number): number;
  /** Lower case. Fails unless it is 1 to 64 letters, digits, hyphens and underscores. */
  covey_community_canonical_room(room: number, out: number): number;
  /** From hex, base32z or base64. */
  covey_community_decode_pubkey(text: number, pubkey: number): number;
  /** Base64 has no padding. */
  covey_community_encode_pubkey(pubkey: number, encoding: number, out: number): number;
  /** False if absent. A room is found in any case, and comes back as it was stored. */
  user_groups_get_group(conf: number, group: number, id: number): number;
  /** False if absent. A room is found in any case, and comes back as it was stored. */
  user_groups_get_community(conf: number, community: number, base_url: number, room: number): number;
  /** If absent, a record with only what was given. A community gets the given key, even if it is stored. */
  user_groups_get_or_construct_group(conf: number, group: number, id: number): number;
  /** If absent, a record with only what was given. A community gets the given key, even if it is stored. */
  user_groups_get_or_construct_community(
    conf: number,
    community: number,
    base_url: number,
    room: number,
    pubkey: number,
  ): number;
  /** A copy, to release with ugroups_legacy_group_free. The first is NULL if absent. */
  user_groups_get_legacy_group(conf: number, id: number): number;
  /** A copy, to release with ugroups_legacy_group_free. The first is NULL if absent. */
  user_groups_get_or_construct_legacy_group(conf: number, id: number): number;
  /** A secret key that is not the ID's counts as absent. With a secret key, the stored auth data is left alone. */
  user_groups_set_group(conf: number, group: number): void;
  /** All rooms of a server share its key. */
  user_groups_set_community(conf: number, community: number): void;
  /** A NULL _internal means no members. The second then frees the group, even on failure. */
  user_groups_set_legacy_group(conf: number, group: number): void;
  /** A NULL _internal means no members. The second then frees the group, even on failure. */
  user_groups_set_free_legacy_group(conf: number, group: number): void;
  /** Each returns whether it was there. */
  user_groups_erase_group(conf: number, id: number): number;
  /** Each returns whether it was there. */
  user_groups_erase_community(conf: number, base_url: number, room: number): number;
  /** Each returns whether it was there. */
  user_groups_erase_legacy_group(conf: number, id: number): number;
  /** How many there are, of all kinds or of one. */
  user_groups_size(conf: number): number;
  /** How many there are, of all kinds or of one. */
  user_groups_size_groups(conf: number): number;
  /** How many there are, of all kinds or of one. */
  user_groups_size_communities(conf: number): number;
  /** How many there are, of all kinds or of one. */
  user_groups_size_legacy_groups(conf: number): number;
  /** Over all kinds, in the order below, or over one. */
  user_groups_iterator_new(conf: number): number;
  /** Over all kinds, in the order below, or over one. */
  user_groups_iterator_new_groups(conf: number): number;
  /** Over all kinds, in the order below, or over one. */
  user_groups_iterator_new_communities(conf: number): number;
  /** Over all kinds, in the order below, or over one. */
  user_groups_iterator_new_legacy_groups(conf: number): number;
  /** Over all kinds, in the order below, or over one. */
  user_groups_iterator_done(it: number): number;
  /** Over all kinds, in the order below, or over one. */
  user_groups_iterator_advance(it: number): void;
  /** Over all kinds, in the order below, or over one. */
  user_groups_iterator_free(it: number): void;
  /** If the present record is of that kind, fills the struct and is true. Zero a legacy struct first; free it after. */
  user_groups_it_is_group(it: number, group: number): number;
  /** If the present record is of that kind, fills the struct and is true. Zero a legacy struct first; free it after. */
  user_groups_it_is_community(it: number, community: number): number;
  /** If the present record is of that kind, fills the struct and is true. Zero a legacy struct first; free it after. */
  user_groups_it_is_legacy_group(it: number, group: number): number;
  /** These change only the struct. Kicked and destroyed drop its keys; invited undoes kicked, and never destroyed. */
  ugroups_group_set_kicked(group: number): void;
  /** These change only the struct. Kicked and destroyed drop its keys; invited undoes kicked, and never destroyed. */
  ugroups_group_set_destroyed(group: number): void;
  /** These change only the struct. Kicked and destroyed drop its keys; invited undoes kicked, and never destroyed. */
  ugroups_group_set_invited(group: number): void;
  /** Whether removed_status is 1; whether it is 2. */
  ugroups_group_is_kicked(group: number): number;
  /** Whether removed_status is 1; whether it is 2. */
  ugroups_group_is_destroyed(group: number): number;
  /** Releases the members, and the struct too unless it is the caller's own. Accepts NULL. */
  ugroups_legacy_group_free(group: number): void;
  /** True if the member is new or their flag changed. */
  ugroups_legacy_member_add(group: number, session_id: number, admin: number): number;
  /** Returns whether they were there. */
  ugroups_legacy_member_remove(group: number, session_id: number): number;
  /** Returns the total. members counts those who are not admins; either pointer may be NULL. */
  ugroups_legacy_members_count(group: number, members: number, admins: number): number;
  /** In order of ID. next is false at the end, and lends the ID. erase removes the member that next last gave. */
  ugroups_legacy_members_begin(group: number): number;
  /** In order of ID. next is false at the end, and lends the ID. erase removes the member that next last gave. */
  ugroups_legacy_members_next(it: number, session_id: number, admin: number): number;
  /** In order of ID. next is false at the end, and lends the ID. erase removes the member that next last gave. */
  ugroups_legacy_members_erase(it: number): void;
  /** In order of ID. next is false at the end, and lends the ID. erase removes the member that next last gave. */
  ugroups_legacy_members_free(it: number): void;
}
