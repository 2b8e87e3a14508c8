import { Config, type GroupConfigOptions } from "./config.js";
import { handleOf } from "./core/handle.js";
import { truncated } from "./core/text.js";
import { MAX_NAME_BYTES, type Picture } from "./fields.js";
import { groupIdOf } from "./identity.js";
import { openGroupConfig } from "./open.js";
import { getNumber, getPicture, getText, setInt, setPicture, setText, setTime } from "./root-fields.js";

const MAX_DESCRIPTION_BYTES = 600;

/** A group's name, picture and settings. Times are Unix seconds, and `undefined` means not set. */
export class GroupInfo extends Config {
  readonly groupId: string;

  constructor(options: GroupConfigOptions) {
    super();
    openGroupConfig(this, "groups_info", options);
    this.groupId = groupIdOf(options.group.publicKey);
  }

  /** At most 100 bytes. */
  get name(): string | undefined {
    return getText(this, "groups_info_get_name");
  }
  set name(value: string | undefined) {
    setText(this, "groups_info_set_name", value, "name");
  }

  /** At most 600 bytes. */
  get description(): string | undefined {
    return getText(this, "groups_info_get_description");
  }
  set description(value: string | undefined) {
    setText(this, "groups_info_set_description", value, "description");
  }

  get picture(): Picture | undefined {
    return getPicture(this, "groups_info_get_pic");
  }
  set picture(value: Picture | undefined) {
    setPicture(this, "groups_info_set_pic", value);
  }

  /** How long messages last. */
  get expirySeconds(): number | undefined {
    return getNumber(this, "groups_info_get_expiry_timer") || undefined;
  }
  set expirySeconds(value: number | undefined) {
    setInt(this, "groups_info_set_expiry_timer", value, "expirySeconds");
  }

  /** Like the next two, it turns a time in milliseconds into seconds. */
  get created(): number | undefined {
    return getNumber(this, "groups_info_get_created") || undefined;
  }
  set created(value: number | undefined) {
    setTime(this, "groups_info_set_created", value, "created");
  }

  /** Members delete the messages from before this time. */
  get deleteBefore(): number | undefined {
    return getNumber(this, "groups_info_get_delete_before") || undefined;
  }
  set deleteBefore(value: number | undefined) {
    setTime(this, "groups_info_set_delete_before", value, "deleteBefore");
  }

  /** Members delete the attachments from before this time. */
  get deleteAttachmentsBefore(): number | undefined {
    return getNumber(this, "groups_info_get_attach_delete_before") || undefined;
  }
  set deleteAttachmentsBefore(value: number | undefined) {
    setTime(this, "groups_info_set_attach_delete_before", value, "deleteAttachmentsBefore");
  }

  get destroyed(): boolean {
    return handleOf(this).call((core, config) => core.groups_info_is_destroyed(config)) !== 0;
  }

  /** Marks the group as ended for everyone. Nothing undoes it. To free this object, call `dispose`. */
  destroy(): void {
    handleOf(this).call((core, config) => core.groups_info_destroy_group(config));
  }

  /** Sets as many whole characters as fit. */
  setNameTruncated(name: string): void {
    this.name = truncated(name, MAX_NAME_BYTES, "name");
  }

  /** Sets as many whole characters as fit. */
  setDescriptionTruncated(description: string): void {
    this.description = truncated(description, MAX_DESCRIPTION_BYTES, "description");
  }
}
