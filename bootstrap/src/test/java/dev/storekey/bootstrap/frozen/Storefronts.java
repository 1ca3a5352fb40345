package dev.storekey.bootstrap.frozen;

import static dev.storekey.bootstrap.frozen.Acme.after;
import static dev.storekey.bootstrap.frozen.Site.THEN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.common.Vault;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.settings.ListStagedThemes;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Author;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Field;
import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.testing.World;
import java.util.List;
import java.util.Map;

/** A shop's profile, its histories of settings with each kind of event, and its link to Shopify. */
final class Storefronts implements Sample {
  private static final ShopProfile PROFILE =
      new ShopProfile(List.of(new Field("title", "text"), new Field("größe", "number")), true);
  private static final Authorship BY_ADA =
      new Authorship(ActorId.parse("user:auth0|ada"), "ada@acme.test", "cli", THEN);
  private static final SettingsJson ODD =
      new SettingsJson("{\"z\":12345678901234567890,\"a\":1.10,\"é\":[null,\"'\\\\\"]}");
  private static final SettingsJson PLAIN = new SettingsJson("{\"colour\":\"teal\"}");
  private static final Map<Target, List<Revision>> HISTORIES =
      Map.of(
          Target.LIVE,
          List.of(
              new Revision(
                  new Version(
                      1,
                      EventType.IMPORT,
                      new Authorship(Author.fromHistory("system"), null, null, after(-86_400)),
                      null,
                      null,
                      null,
                      null),
                  PLAIN),
              revision(2, EventType.DEPLOY, 1L, ODD),
              revision(3, EventType.ROLLBACK, 1L, PLAIN),
              revision(4, EventType.RESTORE, 1L, ODD)),
          new Target("7"),
          List.of(
              revision(1, EventType.SAVE, null, ODD), revision(2, EventType.DELETE, null, null)));
  private static final ShopDomain ADMIN = new ShopDomain("acme.myshopify.test");
  private static final String CONTEXT = ShopifyLink.sealContext(Acme.SHOP.id(), ADMIN);

  @Override
  public void write(Site site) {
    site.store()
        .shopProfiles()
        .apply(Acme.SHOP.id(), new ShopProfile.Change(PROFILE.fields(), true));
    HISTORIES.forEach((target, revisions) -> revisions.forEach(history(site, target)::append));
    Vault vault = site.ring().vault();
    site.store()
        .shopifyLinks()
        .put(
            link(
                vault.seal(new Secret("test-access"), CONTEXT),
                vault.seal(new Secret("test-refresh"), CONTEXT)));
  }

  @Override
  public void find(Site site, World world, Permit owner) {
    assertThat(site.store().shopProfiles().of(Acme.SHOP.id())).isEqualTo(PROFILE);
    assertThat(stagedThemes(site, world)).as("theme 7 was deleted").isEmpty();
    HISTORIES.forEach(
        (target, revisions) -> {
          Histories.History history = history(site, target);
          revisions.forEach(
              revision -> assertThat(history.find(revision.version().number())).contains(revision));
          assertThat(history.head()).contains(revisions.get(revisions.size() - 1));
          assertThat(history.before(Long.MAX_VALUE, 100)).hasSameSizeAs(revisions);
          assertThat(history.append(revision(revisions.size() + 1, EventType.SAVE, null, PLAIN)))
              .isTrue();
        });

    assertThat(stagedThemes(site, world)).containsExactly("7");
    ShopifyLink link = site.store().shopifyLinks().find(Acme.SHOP.id()).orElseThrow();
    assertThat(link).isEqualTo(link(link.tokens().access(), link.tokens().refresh()));
    assertThat(site.store().shopifyLinks().all()).containsExactly(Acme.SHOP.id());
    assertThat(site.ring().vault().open(link.tokens().access(), CONTEXT).map(Secret::reveal))
        .contains("test-access");
    assertThat(site.ring().vault().open(link.tokens().refresh(), CONTEXT).map(Secret::reveal))
        .contains("test-refresh");
  }

  private static List<String> stagedThemes(Site site, World world) {
    return world
        .the(ListStagedThemes.class)
        .of(
            world.actor(site.credential(Logins.OWNER_JWT)),
            Acme.SHOP.domain(),
            PageRequest.first(9))
        .map(ListStagedThemes.Staged::theme)
        .items();
  }

  private static Histories.History history(Site site, Target target) {
    return site.store().histories().of(Acme.ACCOUNT.tenant(), Acme.SHOP.id(), target);
  }

  private static Revision revision(
      long number, EventType event, Long beforeLastDeploy, SettingsJson settings) {
    return new Revision(
        new Version(number, event, BY_ADA, beforeLastDeploy, null, null, null), settings);
  }

  private static ShopifyLink link(Sealed access, Sealed refresh) {
    return new ShopifyLink(
        Acme.SHOP.id(),
        Acme.ID,
        Acme.SHOP.domain(),
        ADMIN,
        "link-1",
        3,
        new ShopifyLink.Tokens(access, refresh, after(3600), after(30)),
        new ShopifyLink.Progress(4, "Shopify refused it"));
  }
}
