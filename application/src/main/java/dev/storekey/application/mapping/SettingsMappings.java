package dev.storekey.application.mapping;

import dev.storekey.application.port.settings.SettingsVersion;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Author;
import dev.storekey.domain.account.Field;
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
import java.util.List;
import java.util.stream.IntStream;

/** Shops' profiles, the versions of their settings, and their links to Shopify. */
public final class SettingsMappings {
  public static final Mapping<Stored.Profile> PROFILE =
      Mapping.of(
          "shop_profile",
          Stored.Profile.class,
          SettingsMappings::writeProfile,
          SettingsMappings::profile,
          new Owner("store_id", Owner.Id.SHOP));

  public static final Mapping<SettingsVersion> VERSION =
      Mapping.of(
          "settings_version",
          SettingsVersion.class,
          SettingsMappings::writeVersion,
          SettingsMappings::version,
          Owner.SYSTEM_ACCOUNT);

  public static final Mapping<ShopifyLink> SHOPIFY_LINK =
      Mapping.of(
          "shopify_link",
          ShopifyLink.class,
          SettingsMappings::writeLink,
          SettingsMappings::link,
          Owner.ACCOUNT);

  private SettingsMappings() {}

  private static void writeProfile(Stored.Profile stored, FieldValues out) {
    List<Field> fields = stored.profile().fields();
    out.with("store_id", stored.shop().value())
        .with("public", stored.profile().isPublic())
        .with("field_names", fields.stream().map(Field::name).toList())
        .with("field_types", fields.stream().map(Field::type).toList());
  }

  private static Stored.Profile profile(FieldReader in) {
    List<String> names = in.texts("field_names");
    List<String> types = in.texts("field_types");
    List<Field> fields =
        IntStream.range(0, names.size())
            .mapToObj(i -> new Field(names.get(i), types.get(i)))
            .toList();
    return new Stored.Profile(CommonFields.shop(in), new ShopProfile(fields, in.flag("public")));
  }

  private static void writeVersion(SettingsVersion stored, FieldValues out) {
    Version version = stored.revision().version();
    out.with("system_account_id", stored.owner().value())
        .with("store_id", stored.shop().value())
        .with("theme_id", stored.target().theme())
        .with("version", version.number())
        .with("event", version.event())
        .with("author", version.by().author().value())
        .with("author_display", version.by().display())
        .with("change_source", version.by().source())
        .with("created_at", version.by().at())
        .with("before_last_deploy", version.beforeLastDeploy())
        .with("start_live_version", version.start(), ThemeStart::liveVersion)
        .with("start_theme_version", version.start(), ThemeStart::themeVersion)
        .with("staged_version", version.stagedVersion())
        .with("request_id", version.request(), Version.Request::id)
        .with("requested_by", version.request(), request -> request.by().value())
        .with("requested_by_display", version.request(), Version.Request::display)
        .with("settings", stored.revision().settings(), SettingsJson::text);
  }

  private static SettingsVersion version(FieldReader in) {
    Version version =
        new Version(
            in.number("version"),
            EventType.valueOf(in.text("event")),
            new Authorship(
                Author.fromHistory(in.text("author")),
                in.textOrNull("author_display"),
                in.textOrNull("change_source"),
                in.time("created_at")),
            in.numberOrNull("before_last_deploy"),
            in.has("start_live_version")
                ? new ThemeStart(in.number("start_live_version"), in.number("start_theme_version"))
                : null,
            in.numberOrNull("staged_version"),
            in.orNull(
                "request_id",
                id ->
                    new Version.Request(
                        id,
                        ActorId.parse(in.text("requested_by")),
                        in.textOrNull("requested_by_display"))));
    return new SettingsVersion(
        CommonFields.systemId(in),
        CommonFields.shop(in),
        new Target(in.textOrNull("theme_id")),
        new Revision(version, in.orNull("settings", SettingsJson::new)));
  }

  private static void writeLink(ShopifyLink link, FieldValues out) {
    ShopifyLink.Tokens tokens = link.tokens();
    out.with("store_id", link.shop().value())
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

  private static ShopifyLink link(FieldReader in) {
    return new ShopifyLink(
        CommonFields.shop(in),
        CommonFields.account(in),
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
