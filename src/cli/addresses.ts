/** Where `ballscrew excel` serves the add-in, and so the address in manifest.xml and in the built metadata. */
export const EXCEL_PORT = 3000;
export const BUILT_URL = `https://localhost:${EXCEL_PORT}/`;

/** The browser keeps the sandbox's workbook under its address, so this port stays the same. */
export const SANDBOX_PORT = 3001;

/** The built files that hold absolute addresses. */
export const ADDRESSED_FILES = ["manifest.xml", "functions.json"];

/** Takes the place of the sandbox's page on a static host. */
export const HOSTED_PAGE = "sandbox/hosted.html";

/** The address of a site, ending in a slash. */
export function siteUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:") {
    throw new Error(
      `Excel loads add-ins over HTTPS only: give an address such as https://example.com/ballscrew; got "${text}".`,
    );
  }
  if (url.username || url.password || url.search || url.hash) {
    throw new Error("The address must name a folder, with no user name, password, ? or #.");
  }
  if (/["&]/.test(url.host)) throw new Error(`"${url.host}" is no host name.`);
  // After this, the address needs no escaping in XML or in JSON.
  return url.origin + url.pathname.replaceAll("&", "%26").replace(/\/*$/, "/");
}

export function readdressed(builtFile: string, url: string): string {
  return builtFile.split(BUILT_URL).join(url);
}
