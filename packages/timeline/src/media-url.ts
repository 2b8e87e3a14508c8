const MXC = /^mxc:\/\/((?:\[[\da-fA-F:.]{2,45}\]|[\w.-]{1,255})(?::\d{1,5})?)\/([\w-]+)$/;

/**
 * The HTTP address of an `mxc://` URI, as a thumbnail if a size or method is given.
 * Returns "" for anything that is not a valid `mxc://` URI, unless `allowDirectLinks` lets other URLs through.
 */
export function getHttpUriForMxc(
  baseUrl: string,
  mxc?: string,
  width?: number,
  height?: number,
  resizeMethod?: string,
  allowDirectLinks = false,
  allowRedirects?: boolean,
  useAuthentication?: boolean,
  animated?: boolean,
): string {
  if (typeof mxc !== "string") return "";
  if (!mxc.startsWith("mxc://")) return allowDirectLinks ? mxc : "";
  const [, server, mediaId] = MXC.exec(mxc) ?? [];
  if (!server || /^\.+$/.test(server)) return "";

  const prefix = useAuthentication ? "_matrix/client/v1/media" : "_matrix/media/v3";
  const verb = width || height || resizeMethod ? "thumbnail" : "download";
  const url = new URL(`${baseUrl.replace(/\/+$/, "")}/${prefix}/${verb}/${server}/${mediaId}`);
  if (width) url.searchParams.set("width", String(Math.round(width)));
  if (height) url.searchParams.set("height", String(Math.round(height)));
  if (resizeMethod) url.searchParams.set("method", resizeMethod);
  if (animated !== undefined) url.searchParams.set("animated", String(animated));
  const redirects = useAuthentication || allowRedirects;
  if (redirects !== undefined) url.searchParams.set("allow_redirect", String(redirects));
  return url.href;
}
