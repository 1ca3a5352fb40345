package dev.storekey.bootstrap.harness;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A tab of the system's Chromium, used as a person would use it. It can reach only loopback. */
public record Tab(Page page) implements AutoCloseable {
  private static final Browser CHROMIUM =
      Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))
          .chromium()
          .launch(
              new BrowserType.LaunchOptions()
                  .setExecutablePath(executable())
                  .setArgs(
                      List.of(
                          "--disable-gpu",
                          "--host-resolver-rules=MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")));

  /** In a browser with no cookies. */
  public static Tab open(String url) {
    return open(url, new Browser.NewContextOptions());
  }

  public static Tab withoutScripts(String url) {
    return open(url, new Browser.NewContextOptions().setJavaScriptEnabled(false));
  }

  public static Tab byTouch(String url) {
    Tab tab = open(url, new Browser.NewContextOptions().setHasTouch(true).setIsMobile(true));
    tab.page.setViewportSize(375, 760);
    return tab;
  }

  private static Tab open(String url, Browser.NewContextOptions options) {
    PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
    return new Tab(
            CHROMIUM
                .newContext(options.setViewportSize(1200, 760).setIgnoreHTTPSErrors(true))
                .newPage())
        .go(url);
  }

  public Tab another(String url) {
    return new Tab(page.context().newPage()).go(url);
  }

  public Tab go(String url) {
    page.navigate(url);
    return this;
  }

  public Tab type(String label, String text) {
    page.getByLabel(label).first().fill(text);
    return this;
  }

  /** Replaces the text in the JSON editor, from the keyboard. */
  public Tab edit(String text) {
    page.locator(".code-editor textarea").press("Control+a");
    page.keyboard().insertText(text);
    return this;
  }

  /** What the JSON editor's form would post. */
  public String edited() {
    return page.locator("#text").inputValue();
  }

  public Tab tick(String label) {
    page.getByLabel(label).check();
    return this;
  }

  /** Clicks the first button or link with this in its name. */
  public Tab press(String name) {
    Page.GetByRoleOptions named = new Page.GetByRoleOptions().setName(name);
    page.getByRole(AriaRole.BUTTON, named).or(page.getByRole(AriaRole.LINK, named)).first().click();
    return this;
  }

  public Tab shows(String... texts) {
    Stream.of(texts)
        .forEach(text -> PlaywrightAssertions.assertThat(page.locator("body")).containsText(text));
    page.waitForLoadState();
    return this;
  }

  public Tab signIn(String email, String password) {
    return type("Email", email).type("Password", password).press("Sign in");
  }

  /** Everything in which a page's script could find a credential. */
  public String whatScriptsCanRead() {
    return (String)
        page.evaluate(
            "JSON.stringify([localStorage, sessionStorage, document.cookie, location.href, document.documentElement.outerHTML])");
  }

  /** Closes the whole browser context. */
  @Override
  public void close() {
    page.context().close();
  }

  /** The headless shell comes first: it draws no browser around the page, and so is quicker. */
  private static Path executable() {
    return Stream.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
        .flatMap(
            name ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new AssertionError("The browser tests need chromium on the PATH"));
  }
}
