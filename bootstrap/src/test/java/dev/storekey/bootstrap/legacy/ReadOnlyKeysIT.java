package dev.storekey.bootstrap.legacy;

import static dev.storekey.bootstrap.harness.Routes.STOREFRONT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Cluster;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Narrowing a legacy key, on two nodes. */
class ReadOnlyKeysIT {
  private static final String LEGACY = STOREFRONT + "/legacy";

  @ParameterizedTest
  @EnumSource(Cluster.Backend.class)
  void aKeyThatIsMadeReadOnlyStopsWritingOnEveryNodeAndTheDoctorNamesIt(Cluster.Backend backend) {
    Cluster cluster = Cluster.on(backend);
    Merchant globex = cluster.merchant();
    Client writer = globex.legacyKey("read_write").at(cluster.second);
    Client service = cluster.first.service();
    String id = service.get(globex.path + "/legacy-keys").each("keys", "key_id").get(0);
    String route = globex.path + "/legacy-keys/" + id;
    Map<String, Object> change = Json.of("settings", Json.of("a", 1));
    writer.post(globex.settings(), change).is(200);
    // Reading the evidence makes that node store it.
    globex.session("OWNER").at(cluster.second).get(LEGACY).is(200);

    assertThat(service.put(route, Json.of("scope", "read")).is(200).text("scope"))
        .isEqualTo("read");

    writer.post(globex.settings(), change).isRefused(403, "insufficient_scope");
    writer.get(globex.settings()).is(200);
    assertThat(globex.session("OWNER").get(LEGACY).each("keys", "scope_mismatch"))
        .containsExactly("true");
    assertThat(diagnosisOf(cluster.first))
        .contains(
            "the read key "
                + id
                + " (ERP) of the account "
                + globex.id
                + " was seen to use settings:deploy_live, settings:write,");

    service.put(route, Json.of("scope", "read_write")).is(200);

    writer.post(globex.settings(), change).is(200);
    assertThat(diagnosisOf(cluster.first)).doesNotContain(id);
  }

  /** The tests' issuer has no login page, which fails a check of its own. */
  private static String diagnosisOf(Node node) {
    return node.diagnosis(2);
  }
}
