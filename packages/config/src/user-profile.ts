import { Config, type UserConfigOptions } from "./config.js";
import { checkFlag } from "./core/check.js";
import { truncated } from "./core/text.js";
import { MAX_NAME_BYTES, type Picture } from "./fields.js";
import { openUserConfig } from "./open.js";
import { getNumber, getPicture, getText, setInt, setPicture, setText } from "./root-fields.js";

/** A user's name, picture and settings. `undefined` means not set. */
export class UserProfile extends Config {
  constructor(options: UserConfigOptions) {
    super();
    openUserConfig(this, "user_profile", options);
  }

  /** At most 100 bytes. */
  get name(): string | undefined {
    return getText(this, "user_profile_get_name");
  }
  set name(value: string | undefined) {
    setText(this, "user_profile_set_name", value, "name");
  }

  get picture(): Picture | undefined {
    return getPicture(this, "user_profile_get_pic");
  }
  set picture(value: Picture | undefined) {
    setPicture(this, "user_profile_set_pic", value);
  }

  /** Below 0 is hidden, and above 0 is pinned. */
  get noteToSelfPriority(): number {
    return getNumber(this, "user_profile_get_nts_priority");
  }
  set noteToSelfPriority(value: number) {
    setInt(this, "user_profile_set_nts_priority", value, "noteToSelfPriority");
  }

  get noteToSelfExpirySeconds(): number | undefined {
    return getNumber(this, "user_profile_get_nts_expiry") || undefined;
  }
  set noteToSelfExpirySeconds(value: number | undefined) {
    setInt(this, "user_profile_set_nts_expiry", value, "noteToSelfExpirySeconds");
  }

  /** Whether to take message requests from communities. */
  get blindedMessageRequests(): boolean | undefined {
    const choice = getNumber(this, "user_profile_get_blinded_msgreqs");
    return choice < 0 ? undefined : choice > 0;
  }
  set blindedMessageRequests(value: boolean | undefined) {
    const name = "blindedMessageRequests";
    setInt(this, "user_profile_set_blinded_msgreqs", value === undefined ? -1 : checkFlag(value, name), name);
  }

  /** When the name, the picture or `blindedMessageRequests` last changed, in Unix seconds. */
  get updated(): number | undefined {
    return getNumber(this, "covey_user_profile_get_updated") || undefined;
  }

  /** Sets as many whole characters as fit. */
  setNameTruncated(name: string): void {
    this.name = truncated(name, MAX_NAME_BYTES, "name");
  }

  /** Gives the same picture a new address. Unlike setting `picture`, it gives way to a later change elsewhere. */
  setReuploadedPicture(picture: Picture): void {
    setPicture(this, "covey_user_profile_set_reuploaded_pic", picture);
  }
}
