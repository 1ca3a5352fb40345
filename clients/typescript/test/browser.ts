import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** The system's Chromium. It can reach only loopback. */
export function launchBrowser() {
  const executablePath = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
  const hosts = "--host-resolver-rules=MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";
  return chromium.launch({ executablePath, args: ["--disable-gpu", hosts] });
}

export function press(page, name) {
  return page.getByRole("button", { name }).or(page.getByRole("link", { name })).first().click();
}

export function shows(page, text) {
  return page.getByText(text).filter({ visible: true }).first().waitFor();
}

/** With SCREENSHOTS set, keeps a picture in target/screenshots. */
export async function picture(page, name) {
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: join(import.meta.dirname, `../target/screenshots/${name}.png`) });
}
