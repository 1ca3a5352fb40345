package dev.storekey.bootstrap.frozen;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.application.authentication.AuthenticateScimToken;
import dev.storekey.application.federation.ProvisionUsers;
import dev.storekey.application.federation.ProvisionedUser;
import dev.storekey.application.port.federation.ConnectionProviders;
import dev.storekey.application.session.Proof;
import dev.storekey.application.session.SpendRefreshCookie;
import dev.storekey.application.session.StartSession;
import dev.storekey.application.token.ExchangeJobToken;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.domain.federation.OidcClient;
import dev.storekey.domain.federation.Provisioner;
import dev.storekey.domain.session.ProviderSession;
import dev.storekey.domain.session.ProviderSignIn;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What 0.2.0 left behind when shops, people and a connection were removed, as that release itself
 * dumped it.
 *
 * <p>Of the account's three shops, {@code sold.test} went to another account and {@code again.test}
 * was removed and registered again. Its connection was deleted and made again.
 */
class EarlierRemovalsIT {
  private static final Release RELEASE = new Release(Release.ALL.resolve("0.2.0"));
  private static final AccountId ACCOUNT = new AccountId("umbrella");
  private static final List<String> KEPT = List.of("kept.test");

  private JsonNode credentials;
  private World world;

  @ParameterizedTest
  @EnumSource(names = {"SQLITE", "POSTGRES", "DYNAMODB"})
  void theUpgradeTakesOutWhatHasGoneAndNothingElse(Form form) throws Exception {
    credentials =
        Json.read(
            Files.readString(RELEASE.folder().resolve("removals-test-only-credentials.json")));
    try (Opened opened = form.empty()) {
      RELEASE.load(RELEASE.folder().resolve("removals.jsonl"), opened.store());
      world = new Site(opened.upgraded().store(), RELEASE, Map.of()).world();

      assertThat(shopsOf(credential("token.before"))).isEqualTo(KEPT);
      assertThat(shopsOf(credential("token.rotated"))).isEqualTo(KEPT);
      assertThat(shopsOf(credential("token.after"))).containsExactly("again.test");
      assertThat(
              shopsOf(
                  world
                      .the(SpendRefreshCookie.class)
                      .refresh(credential("cookie"), null)
                      .issued()
                      .jwt()))
          .isEqualTo(KEPT);
      assertThat(
              shopsOf(
                  world
                      .the(ExchangeJobToken.class)
                      .exchange(
                          new ExchangeJobToken.Order(
                              new Delegations(world).job(Delegations.MAIN), ACCOUNT, null, null))
                      .text()))
          .isEqualTo(KEPT);

      assertThat(world.actor(credential("jwt.owner")).isOwner()).isTrue();
      assertThat(world.actor(credential("jwt.promoted")).isOwner()).isFalse();

      assertRefused(Reason.NOT_A_MEMBER, () -> logIn("removed"));
      assertThat(shopsOf(logIn("limited"))).isEqualTo(KEPT);
      assertThat(shopsOf(logIn("ordinary"))).containsExactly("*");
      assertThat(sayActive("dismissed").isActive()).isFalse();
      assertThat(sayActive("inactive").isActive()).isTrue();
      assertThat(shopsOf(logIn("inactive"))).isEqualTo(KEPT);
    }
  }

  private Secret credential(String name) {
    return new Secret(credentials.required(name).asText());
  }

  private List<String> shopsOf(Secret credential) {
    return world.actor(credential).grant().shops().names();
  }

  private Secret logIn(String subject) {
    OidcClient client = world.store.ssoConnections().of(ACCOUNT).orElseThrow().client();
    Secret token =
        world.providers.sign(
            client,
            new ConnectionProviders.Claims(
                subject,
                new Email(subject + "@umbrella.test"),
                null,
                new ProviderSignIn(
                    new ProviderSession(client.issuer(), subject, null), Site.THEN)));
    return world
        .the(StartSession.class)
        .start(new Proof.Tokens(token, null), ACCOUNT, null, Samples.DEVICE)
        .jwt();
  }

  private ProvisionedUser sayActive(String subject) {
    Provisioner provider = world.the(AuthenticateScimToken.class).bearer(credential("token.scim"));
    return world
        .the(ProvisionUsers.class)
        .update(
            provider,
            provider.connection().personOf(subject).value(),
            false,
            any -> new ProvisionUsers.Draft(null, subject, "{}", null, true, null));
  }
}
