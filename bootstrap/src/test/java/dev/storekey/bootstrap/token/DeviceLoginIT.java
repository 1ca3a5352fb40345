package dev.storekey.bootstrap.token;

import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.bootstrap.harness.Guarded;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.testing.host.Child;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The device flow from end to end: real clients ask, and a person approves in a browser. */
class DeviceLoginIT {

  private final Merchant acme = Guarded.merchant();
  private final String ada = acme.join("OWNER");

  private final Path home = Child.newFolder();

  @Test
  void openidClientAndTheCommandLineEachGetATokenThatAPersonApproved() {
    Child library =
        Child.node(Map.of(), "oauth-client.js", Guarded.SERVER.url(), Node.SERVICE_KEY)
            .awaitOutput(" please");
    Child login =
        storekey(
                "login",
                "--url",
                Guarded.SERVER.url(),
                "--scope",
                "settings:read",
                "--scope",
                "settings:deploy_live",
                "--name",
                "<b>laptop")
            .awaitOutput("Waiting");
    try (Tab tab = Tab.open(find("open (\\S+)", library))) {
      tab.signIn(ada, Issuer.PASSWORD)
          .shows("Read orders", "127.0.0.1", "openid-client")
          .press("Approve")
          .shows("Go back to your terminal");
      tab.go(find("Open (\\S+)", login))
          .type("The code", find("the code (\\S+)", login).toLowerCase(Locale.ROOT))
          .press("Continue")
          .shows("can change what shoppers see");
      tab.page().getByLabel("settings:deploy_live").uncheck();
      tab.tick("Only some").tick(acme.shop).press("Approve").shows("Approved");

      assertThat(login.exitCode()).as(login.output()).isZero();
      tab.press("the tokens page").shows("<b>laptop", "settings:read on " + acme.shop);
    }
    assertThat(storekey("shops").awaitOutput(acme.shop).output()).doesNotContain(acme.otherShop);
    assertThat(storekey("logout").exitCode()).isZero();

    assertThat(library.exitCode()).as(library.output()).isZero();
    JsonNode result = Json.read(find("(\\{\"scope.*)", library));
    assertThat(result.at("/before/scope").asText())
        .isEqualTo("orders:read settings:read")
        .isEqualTo(result.get("scope").asText());
    assertThat(result.at("/before/account_id").asText()).isEqualTo(acme.id);
    assertThat(result.get("after").toString()).isEqualTo("{\"active\":false}");
    assertThat(acme.sessionOf(ada).get(TOKENS).each("tokens", "status"))
        .containsExactly("revoked", "revoked");
  }

  private Child storekey(String... words) {
    return new Child(
        home,
        Map.of("HOME", home.toString()),
        Stream.concat(Stream.of(Child.ROOT.resolve("bin/storekey").toString()), Stream.of(words))
            .toList());
  }

  private static String find(String pattern, Child in) {
    return Pattern.compile(pattern)
        .matcher(in.output())
        .results()
        .findFirst()
        .orElseThrow(() -> new AssertionError(in.output()))
        .group(1);
  }
}
