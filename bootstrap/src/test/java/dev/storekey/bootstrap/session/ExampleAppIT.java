package dev.storekey.bootstrap.session;

import static dev.storekey.bootstrap.harness.Routes.ROTATE;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.testing.host.Child;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** {@code examples/spa}, in Chromium, on an origin of its own. */
class ExampleAppIT {

  @BeforeAll
  static void serveTheExample() {
    Shared.APP.onRaw(
        "/spa/",
        exchange -> {
          String name = exchange.getRequestURI().getPath().substring("/spa/".length());
          byte[] file =
              Files.readString(Child.ROOT.resolve("examples/spa").resolve(name))
                  .replace("http://127.0.0.1:8080", NODE.url())
                  .getBytes(UTF_8);
          exchange
              .getResponseHeaders()
              .set("Content-Type", name.endsWith(".js") ? "text/javascript" : "text/html");
          exchange.sendResponseHeaders(200, file.length);
          exchange.getResponseBody().write(file);
          exchange.close();
        });
  }

  @Test
  void itRefreshesOnAColdLoadBeforeExpiryAndAfterA401AndLogsOutInEveryTab() {
    Merchant acme = Shared.merchant();
    String url = Shared.APP.url() + "/spa/index.html";
    try (Tab tab = Tab.open(url)) {
      tab.page().clock().install();
      tab.go(url)
          .signIn(acme.join("MEMBER"), Issuer.PASSWORD)
          .shows("Signed in as someone@acme.test");
      Tab second = tab.another(url).shows("Signed in as");

      assertThat(
              tab.page()
                  .waitForResponse("**/refresh", () -> tab.page().clock().fastForward("04:30"))
                  .status())
          .isEqualTo(200);

      // Two rotations retire the key of the JWT in memory, and leave the cookie good.
      NODE.service().post(ROTATE, null).is(200);
      NODE.service().post(ROTATE, null).is(200);
      tab.press("List my shops").shows(acme.shop);
      assertThat(tab.whatScriptsCanRead()).doesNotContain("eyJ", "storekey_refresh");

      second.press("Sign out");
      tab.shows("Signed out").go(url).shows("Signed out");
    }
  }
}
