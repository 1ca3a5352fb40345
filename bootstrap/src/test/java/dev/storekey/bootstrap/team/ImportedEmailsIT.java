package dev.storekey.bootstrap.team;

import static dev.storekey.bootstrap.harness.Shared.NODE;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Admin;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.testing.host.Child;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Addresses as people write them in a sheet for {@code storekey admin import}. */
class ImportedEmailsIT {

  private static final String TWO = "pat@shop.test, sam@shop.test";

  private final Merchant acme = Shared.merchant();

  @Test
  void anImportInvitesAPersonOnceHoweverTheyAreWrittenAndNamesALineWithTwo() {
    assertThat(importing(2, "ada@shop.test", TWO))
        .contains("line 3: email must be just one address", "Nothing was imported");
    assertThat(importing(0, "Pat Lane <pat@shop.test>", "mailto:Pat@shop.test"))
        .containsOnlyOnce("/invite?token=")
        .contains(acme.id + "  pat@shop.test  ");
  }

  private String importing(int exitCode, String... emails) {
    String file = acme.id + ".csv";
    Child.write(
        NODE.folder.resolve(file),
        "account_id;role;email\n"
            + Stream.of(emails).map(email -> acme.id + ";MERCH;" + email).collect(joining("\n")));
    return new Admin(NODE).exits(exitCode, "import", file);
  }
}
