package dev.storekey.bootstrap.console;

import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.OwnProvider;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.bootstrap.harness.Tab;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Back, Reload and downloads, which only a browser can show. */
class HistoryButtonsIT {
  private final Merchant acme = Shared.merchant();
  private final String ada = acme.join("OWNER");

  @Test
  void backAfterADeployOrFromACompanysProviderShowsAPage() {
    acme.sessionOf(ada)
        .post(acme.settings() + "?theme_id=7", Json.of("settings", Map.of("a", 1)))
        .is(200);
    try (OwnProvider own = new OwnProvider(NODE, acme);
        Tab tab = Tab.open(NODE.url())) {
      own.provider.server.on("/asks", 200, "The company's page");
      own.provider.discovery.put("authorization_endpoint", own.provider.server.url() + "/asks");
      own.connect().is(201);
      tab.type("Work email", "bo@" + own.domain)
          .press("Next")
          .shows("The company's page")
          .page()
          .goBack();

      tab.shows("Work email")
          .signIn(ada, Issuer.PASSWORD)
          .press(acme.shop)
          .press("Review and deploy")
          .press("Deploy to live")
          .shows("Deployed.");
      tab.page().goBack();

      tab.shows("Staged themes");
    }
  }

  @Test
  void anExportWorksTwiceTimesHaveTheFiltersZoneAndIndentationDoesNotCountTowardsTheLimit() {
    try (Tab tab = Tab.open(NODE.url()).signIn(ada, Issuer.PASSWORD).shows("Choose a shop")) {
      tab.go(NODE.url() + "/workspace");
      for (int i = 0; i < 2; i++) {
        assertThat(tab.page().waitForDownload(() -> tab.press("Export the whole workspace")).path())
            .isNotEmptyFile();
      }

      tab.go(NODE.url() + "/audit?from=2020-01-01&zone=Asia/Tokyo")
          .shows("From Asia/Tokyo", "GMT+9");

      tab.go(NODE.url() + "/editor?theme=7&shop=" + acme.shop).shows("Valid JSON");
      tab.page()
          .locator("#text")
          .evaluate("box => { box.value = '{\"a\":' + ' '.repeat(1100000) + '1}' }");
      tab.press("Save to theme").shows("Saved to the staged theme");
    }
  }
}
