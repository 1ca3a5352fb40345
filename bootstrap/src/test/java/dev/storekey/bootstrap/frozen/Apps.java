package dev.storekey.bootstrap.frozen;

import static dev.storekey.bootstrap.frozen.Acme.after;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.app.Registrations;
import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.DirectReads;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.policy.App;
import dev.storekey.domain.policy.RedirectUri;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.ResourceUri;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.AppGrant;
import dev.storekey.domain.token.AppTokenText;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenTerms;
import dev.storekey.domain.token.TokenText;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** An app that registered itself, and an app's grant that has been refreshed, with its tokens. */
final class Apps implements Sample {
  private static final TokenText TEXT = TokenText.of(new Secret("a code and its verifier"));
  private static final AppGrant APP =
      new AppGrant(
          new ClientId("https://planner.test/client.json"),
          "planner.test",
          new ResourceUri("https://orders.test/mcp"),
          3,
          after(5));
  private static final App REGISTERED =
      new App(
          new ClientId("app_planner"),
          "Planner ✓",
          List.of(RedirectUri.parse("https://planner.test/back")),
          new Secret("its secret").hash(),
          null,
          false);
  private static final CliToken GRANT =
      CliToken.mint(
              Acme.ACCOUNT.tenant(),
              new TokenTerms(
                  "Planner ✓",
                  new Grant(Acme.ID, Set.of(Scope.SETTINGS_READ), ShopSet.ALL),
                  new Holder(Acme.ADA.user(), Acme.ADA.id()),
                  Duration.ofDays(90),
                  null),
              TEXT,
              Site.THEN)
          .heldBy(APP);

  @Override
  public void write(Site site) {
    registrations(site).add(REGISTERED);
    site.store().cliTokens().add(GRANT);
    site.handOut(
        "access token",
        () ->
            AppTokenText.access(GRANT, GRANT.grant().scopes(), after(3600), site.ring().appKey()));
  }

  @Override
  public void find(Site site, World world, Permit owner) {
    assertThat(registrations(site).find(REGISTERED.id())).contains(REGISTERED);
    assertThat(site.store().cliTokens().find(TEXT.id())).contains(GRANT);
    assertThat(
            world
                .the(Authenticate.class)
                .bearer(
                    site.credential("access token"), APP.resource(), world.the(DirectReads.class))
                .id())
        .isEqualTo(TEXT.id().actorId());
  }

  @Override
  public boolean isIn(Release release) {
    return !Set.of("0.1.0", "0.2.0").contains(release.toString());
  }

  private static Registrations registrations(Site site) {
    return new Registrations(site.store().expiringValues(), Site.CLOCK);
  }
}
