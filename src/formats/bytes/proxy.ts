/** Which proxy the environment names for an address. Undici's own way prints a warning in the cell. */

const setting = (name: string): string =>
  (process.env[name.toLowerCase()] || process.env[name] || "").trim();

/** NO_PROXY lists hosts, each with its subdomains and perhaps a port, or is `*`. */
function isExempt({ hostname, port, protocol }: URL): boolean {
  const host = hostname.replace(/^\[|\]$/g, "");
  const usedPort = port || (protocol === "https:" ? "443" : "80");
  return setting("NO_PROXY")
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => {
      const [, name = entry, onlyPort = usedPort] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
      const domain = name.replace(/^\*?\.|^\[|\]$/g, "");
      return (
        onlyPort === usedPort &&
        domain !== "" &&
        (domain === "*" || `.${host}`.endsWith(`.${domain}`))
      );
    });
}

export function proxyFor(url: URL): string | undefined {
  const name = url.protocol === "https:" && setting("HTTPS_PROXY") ? "HTTPS_PROXY" : "HTTP_PROXY";
  const proxy = setting(name);
  if (proxy === "" || isExempt(url)) return undefined;
  const address = proxy.includes("://") ? proxy : `http://${proxy}`;
  // The value is not quoted, because it may hold a password.
  if (!/^https?:/i.test(address) || !URL.canParse(address))
    throw new Error(`${name} is not the address of an HTTP proxy`);
  return address;
}
