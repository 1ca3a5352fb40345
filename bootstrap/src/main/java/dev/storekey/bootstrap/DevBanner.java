package dev.storekey.bootstrap;

import static java.util.stream.Collectors.joining;

import dev.storekey.adapters.local.DemoData;
import dev.storekey.adapters.local.LocalMailbox;
import dev.storekey.application.authentication.KnownResources;
import dev.storekey.bootstrap.settings.MailDelivery;
import dev.storekey.bootstrap.settings.ProviderSettings;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.domain.access.ShopSet;
import java.net.URI;
import java.util.List;

/** What {@code storekey dev} prints once it is listening. */
final class DevBanner {
  private DevBanner() {}

  static String text(Settings settings, List<DemoData.Person> people) {
    URI url = settings.listen().publicUrl();
    String head =
        "\nStorekey is running, for development. The console: %1$s  API docs: %1$s/docs\n\n"
            .formatted(url);
    head +=
        "To connect an AI agent, give it "
            + url
            + KnownResources.MCP_PATH
            + " as an MCP server.\n\n";
    if (settings.mail() instanceof MailDelivery.Local) {
      head += "Mail goes to " + url + LocalMailbox.PATH + "\n\n";
    }
    if (settings.serviceKeys().isEmpty()) {
      head +=
          "To try the service API too, start it with STOREKEY_SERVICE_KEYS=$(openssl rand -hex 32).\n\n";
    }
    if (people.isEmpty() || !(settings.provider() instanceof ProviderSettings.Local)) {
      return head
          + "There are no demo logins, as the provider or the store is your own. Try it:\n\ncurl -s "
          + url
          + "/health/readiness\n";
    }
    String logins =
        people.stream()
            .map(
                person ->
                    "  %-22s %-6s of %s%s\n"
                        .formatted(
                            person.email().value(),
                            person.role(),
                            person.account().value(),
                            limitOf(person)))
            .collect(joining());
    return head
        + """
        Demo logins, all with the password %2$s:
        %3$s
        Or get a session from here:

        curl -s %1$s/api/v1/storefront/auth/session -H 'Content-Type: application/json' \
        -d "{\\"id_token\\":\\"$(curl -s %1$s/dev/idp/token \
        -d 'grant_type=password&username=%4$s&password=%2$s' \
        | sed 's/.*"id_token":"\\([^"]*\\)".*/\\1/')\\"}"
        """
            .formatted(url, DemoData.PASSWORD, logins, people.get(0).email().value());
  }

  private static String limitOf(DemoData.Person person) {
    return person.shops().equals(ShopSet.ALL)
        ? ""
        : ", for " + String.join(" and ", person.shops().names()) + " only";
  }
}
