// The properties of the two configs that are one record each, by the names of their C functions.
import { checkInteger, checkLong } from "./core/check.js";
import { handleOf } from "./core/handle.js";
import { type Picture, PICTURE_BYTES, pictureField } from "./fields.js";

type Getter<Type, Name extends string> = `${Type & string}_get_${Name}`;
type Setter<Type, Name extends string> = `${Type & string}_set_${Name}`;
type Either = "groups_info" | "user_profile";
type Time = "created" | "delete_before" | "attach_delete_before";

export function getText(
  owner: object,
  getter: Getter<Either, "name"> | "groups_info_get_description",
): string | undefined {
  return handleOf(owner).call((core, config, memory) => {
    const address = core[getter](config);
    return address ? memory.text(address) : undefined;
  });
}

export function setText(
  owner: object,
  setter: Setter<Either, "name"> | "groups_info_set_description",
  value: string | undefined,
  name: string,
): void {
  handleOf(owner).call((core, config, memory) => core[setter](config, memory.putText(value ?? "", name)));
}

export function getPicture(owner: object, getter: Getter<Either, "pic">): Picture | undefined {
  return handleOf(owner).call((core, config, memory) => {
    const out = memory.reserve(PICTURE_BYTES);
    core[getter](out, config);
    return pictureField(0).read(memory, out);
  });
}

export function setPicture(
  owner: object,
  setter: Setter<Either, "pic"> | "covey_user_profile_set_reuploaded_pic",
  picture: Picture | undefined,
): void {
  handleOf(owner).call((core, config, memory) => {
    const struct = memory.reserve(PICTURE_BYTES);
    pictureField(0).write(memory, struct, picture, "picture");
    core[setter](config, struct);
  });
}

type ProfileInt = "nts_priority" | "nts_expiry" | "blinded_msgreqs";

export function getNumber(
  owner: object,
  getter:
    | Getter<"groups_info", Time | "expiry_timer">
    | Getter<"user_profile", ProfileInt>
    | "covey_user_profile_get_updated",
): number {
  return Number(handleOf(owner).call((core, config) => core[getter](config)));
}

export function setInt(
  owner: object,
  setter: Setter<"user_profile", ProfileInt> | "groups_info_set_expiry_timer",
  value: number | undefined,
  name: string,
): void {
  handleOf(owner).call((core, config) => core[setter](config, checkInteger(value ?? 0, name)));
}

export function setTime(
  owner: object,
  setter: Setter<"groups_info", Time>,
  value: number | undefined,
  name: string,
): void {
  handleOf(owner).call((core, config) => core[setter](config, checkLong(value ?? 0, name)));
}
