package dev.storekey.application.dump;

import dev.storekey.application.port.settings.SettingsVersion;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.Author;
import dev.storekey.domain.account.Field;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.ThemeStart;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import java.util.List;
import java.util.stream.IntStream;

/** Shops, their settings, and their links to Shopify. */
final class ShopKinds {
  static final List<Kind<?>> ALL =
      List.of(
          new Kind<>(
              "shop",
              Shop.class,
              (shop, out) ->
                  out.with("store_id", shop.id().value())
                      .with("domain", shop.domain().value())
                      .with("system_account_id", shop.owner().value())
                      .with("name", shop.name())
                      .with("generation", shop.generation()),
              in ->
                  new Shop(
                      shopId(in),
                      new ShopDomain(in.text("domain")),
                      Parts.systemId(in),
                      in.text("name"),
                      in.has("generation") ? (int) in.number("generation") : 0),
              (shop, store) -> store.shops().put(shop)),
          new Kind<>(
              "known_domain",
              Stored.KnownDomain.class,
              (known, out) ->
                  out.with("domain", known.domain().value())
                      .with("last_owner", known.lastOwner(), SystemAccountId::value),
              in ->
                  new Stored.KnownDomain(
                      new ShopDomain(in.text("domain")),
                      in.orNull("last_owner", SystemAccountId::new)),
              Kind::restore),
          new Kind<>(
              "shop_profile",
              Stored.Profile.class,
              (stored, out) ->
                  Parts.write(stored.profile(), out.with("store_id", stored.shop().value())),
              ShopKinds::profile,
              (stored, store) ->
                  store
                      .shopProfiles()
                      .apply(
                          stored.shop(),
                          new ShopProfile.Change(
                              stored.profile().fields(), stored.profile().isPublic()))),
          new Kind<>(
              "settings_version",
              SettingsVersion.class,
              ShopKinds::write,
              ShopKinds::version,
              ShopKinds::load),
          new Kind<>(
              "shopify_link",
              ShopifyLink.class,
              ShopKinds::write,
              ShopKinds::link,
              (link, store) -> store.shopifyLinks().put(link)));

  private ShopKinds() {}

  private static ShopId shopId(Fields in) {
    return new ShopId(in.text("store_id"));
  }

  private static Stored.Profile profile(Fields in) {
    List<String> names = in.texts("field_names");
    List<String> types = in.texts("field_types");
    List<Field> fields =
        IntStream.range(0, names.size())
            .mapToObj(i -> new Field(names.get(i), types.get(i)))
            .toList();
    return new Stored.Profile(shopId(in), new ShopProfile(fields, in.flag("public")));
  }

  private static Fields write(SettingsVersion stored, Fields out) {
    Version version = stored.revision().version();
    return Parts.write(stored, out.with("system_account_id", stored.owner().value()))
        .with("before_last_deploy", version.beforeLastDeploy())
        .with("start_live_version", version.start(), ThemeStart::liveVersion)
        .with("start_theme_version", version.start(), ThemeStart::themeVersion)
        .with("staged_version", version.stagedVersion())
        .with("settings", stored.revision().settings(), SettingsJson::text);
  }

  private static SettingsVersion version(Fields in) {
    Authorship by =
        new Authorship(
            Author.fromHistory(in.text("author")),
            in.textOrNull("author_display"),
            in.textOrNull("change_source"),
            in.time("created_at"));
    Long beforeLastDeploy = in.has("before_last_deploy") ? in.number("before_last_deploy") : null;
    ThemeStart start =
        in.has("start_live_version")
            ? new ThemeStart(in.number("start_live_version"), in.number("start_theme_version"))
            : null;
    Long stagedVersion = in.has("staged_version") ? in.number("staged_version") : null;
    Version version =
        new Version(
            in.number("version"),
            EventType.valueOf(in.text("event")),
            by,
            beforeLastDeploy,
            start,
            stagedVersion);
    return new SettingsVersion(
        Parts.systemId(in),
        shopId(in),
        new Target(in.textOrNull("theme_id")),
        new Revision(version, in.orNull("settings", SettingsJson::new)));
  }

  private static void load(SettingsVersion stored, Store store) {
    Tenant tenant = store.accounts().findBySystemId(stored.owner()).orElseThrow().tenant();
    store.histories().of(tenant, stored.shop(), stored.target()).append(stored.revision());
  }

  private static Fields write(ShopifyLink link, Fields out) {
    ShopifyLink.Tokens tokens = link.tokens();
    return out.with("store_id", link.shop().value())
        .with("account_id", link.account().value())
        .with("domain", link.domain().value())
        .with("admin_domain", link.admin().value())
        .with("link_id", link.id())
        .with("revision", link.revision())
        .with("access_token", tokens.access().ciphertext())
        .with("refresh_token", tokens.refresh(), Sealed::ciphertext)
        .with("expires_at", tokens.expiresAt())
        .with("refreshing_until", tokens.refreshingUntil())
        .with("settled_version", link.progress().version())
        .with("failure", link.progress().failure());
  }

  private static ShopifyLink link(Fields in) {
    return new ShopifyLink(
        shopId(in),
        Parts.account(in),
        new ShopDomain(in.text("domain")),
        new ShopDomain(in.text("admin_domain")),
        in.text("link_id"),
        in.number("revision"),
        new ShopifyLink.Tokens(
            new Sealed(in.text("access_token")),
            in.orNull("refresh_token", Sealed::new),
            in.timeOrNull("expires_at"),
            in.timeOrNull("refreshing_until")),
        new ShopifyLink.Progress(in.number("settled_version"), in.textOrNull("failure")));
  }
}
