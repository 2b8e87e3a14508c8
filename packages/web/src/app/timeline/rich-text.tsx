import DOMPurify from "dompurify";
import { type ReactElement, useMemo } from "react";

/** No images, styles, classes or IDs: a sender can neither make this device fetch nor dress up as the app. */
const POLICY = {
  ALLOWED_TAGS:
    "a b blockquote br code del em h1 h2 h3 h4 h5 h6 hr i li ol p pre s strong sub sup table tbody td th thead tr u ul".split(
      " ",
    ),
  ALLOWED_ATTR: ["href"],
  ALLOWED_URI_REGEXP: /^(https?|mailto):/i,
  ALLOW_DATA_ATTR: false,
  ALLOW_ARIA_ATTR: false,
  FORBID_CONTENTS: ["mx-reply", "script", "style"],
};
/** A message can be a megabyte, and laying that out would freeze the page. */
const MAX_SHOWN_LENGTH = 20_000;
/** It ends in no punctuation, and takes a closing bracket only with its opening one. */
const URL_PATTERN = /(https?:\/\/(?:[^\s<>()]|\([^\s<>()]{0,200}\)){1,2000}(?<![.,:;!?\]'"]))/;

DOMPurify.addHook("afterSanitizeAttributes", (node) => {
  if (node.tagName !== "A" || !node.hasAttribute("href")) return;
  node.setAttribute("target", "_blank");
  node.setAttribute("rel", "noreferrer noopener");
  node.setAttribute("title", node.getAttribute("href")!);
});

function linkify(text: string): (string | ReactElement)[] {
  return text.split(URL_PATTERN).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <a key={index} href={part} target="_blank" rel="noreferrer noopener">
        {part}
      </a>
    ),
  );
}

export function RichText({ text, html }: { text: string; html?: string }): ReactElement {
  const clean = useMemo(
    () => (html && html.length <= MAX_SHOWN_LENGTH ? DOMPurify.sanitize(html, POLICY) : undefined),
    [html],
  );
  if (clean) return <span className="formatted" dangerouslySetInnerHTML={{ __html: clean }} />;
  if (text.length <= MAX_SHOWN_LENGTH) return <>{linkify(text)}</>;
  return (
    <>
      {text.slice(0, 2000)}
      <details>
        <summary>Show the rest</summary>
        {text.slice(2000)}
      </details>
    </>
  );
}
