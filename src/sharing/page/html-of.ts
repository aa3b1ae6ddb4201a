import { escapeHtml, type Bundle } from "../../display/html";

/** A display in the best form that a page can show. */
export function htmlOf(bundle: Bundle): string {
  const text = (type: string): string =>
    [(bundle[type] as string | string[]) ?? ""].flat().join("");
  if ("text/html" in bundle) return text("text/html");
  const alt = escapeHtml(text("text/plain"));
  const image = (url: string): string => `<img src="${escapeHtml(url)}" alt="${alt}">`;
  if ("image/svg+xml" in bundle)
    return image(`data:image/svg+xml,${encodeURIComponent(text("image/svg+xml"))}`);
  const type = Object.keys(bundle).find((each) => each.startsWith("image/"));
  if (type) return image(`data:${type};base64,${text(type)}`);
  return `<pre>${alt || escapeHtml(text("text/markdown"))}</pre>`;
}
