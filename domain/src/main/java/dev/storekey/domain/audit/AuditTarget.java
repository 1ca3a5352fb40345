package dev.storekey.domain.audit;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The parts of an event's target. The trail stores it as one text, whose form follows from the
 * action, as in {@code user:ada MERCH ACTIVE on eu.acme.test}.
 */
public final class AuditTarget {
  private static final String SHOPS = "(?: on (?<shops>[a-z0-9.* -]+?))?";
  private static final String END = "(?: until (?<end>\\S+)| with (?<endless>no end))?";
  private static final String ROLE = " (?<role>[A-Z]+|[a-z][a-z0-9-]*)";

  /** What kind of thing a target is. Each has an {@code id}, and may have other named parts. */
  public enum Kind {
    MEMBER("user:(?<id>.+?)" + ROLE + "(?: (?<status>ACTIVE|PENDING))?" + SHOPS + END),
    PERSON("user:(?<id>.+)"),
    SCIM_USER("user:(?<id>\\S+) named (?<name>.+)"),
    SESSION("(?<id>\\S+)"),
    /** After a rotation, the id is the new token's. */
    TOKEN("(?:\\S+ to )?(?<id>[a-z2-7]{12})(?: for (?<service>\\S+)| under \\S+ (?<job>.*))?"),
    TERMINAL("(?<id>.+) from (?<address>\\S*)"),
    TRUST("(?<id>\\S+)(?: .*)?"),
    INVITE("(?<id>\\S+)(?:" + ROLE + SHOPS + "(?: for (?<days>\\d+) days)?)?"),
    LEGACY_KEY("(?<id>\\S+)(?: (?<scope>\\S+))?"),
    SERVICE_ACCOUNT("(?<id>\\S+)" + ROLE + SHOPS + " named (?<name>.+)"),
    CUSTOM_ROLE("(?<id>\\S+) ?(?<scopes>.*)"),
    SETTINGS("(?<id>\\S+) (?:live|theme:(?<theme>\\S+)) v(?<version>\\d+)"),
    DEPLOY_REQUEST("(?<id>\\S+) theme:(?<theme>\\S+) v(?<version>\\d+) request \\S+"),
    RULES(
        "max_token_days=(?<id>\\d+) invites=(?<invites>\\S+) live_changes=(?<live>\\S+) apps=(?<apps>\\S+)"),
    CONNECTION("(?<id>\\S+) (?<issuer>\\S+) .*?(?<enforced>, enforced)?"),
    /** Text that people can read as it is, such as a shop's domain. */
    PLAIN("(?<id>.*)");

    private final Pattern form;

    Kind(String form) {
      this.form = Pattern.compile(form, Pattern.DOTALL);
    }
  }

  private final Kind kind;
  private final Matcher parts;

  private AuditTarget(Kind kind, Matcher parts) {
    this.kind = kind;
    this.parts = parts;
  }

  /** Empty if the text does not have the form of that action's targets. */
  public static Optional<AuditTarget> parse(Action action, String text) {
    Kind kind = kindOf(action);
    Matcher parts = kind.form.matcher(text);
    return parts.matches() ? Optional.of(new AuditTarget(kind, parts)) : Optional.empty();
  }

  public Kind kind() {
    return kind;
  }

  public String id() {
    return parts.group("id");
  }

  /** One of the named parts; empty if this target leaves it out, or its kind has none such. */
  public Optional<String> part(String name) {
    return Optional.of(name)
        .filter(any -> kind.form.pattern().contains("(?<" + name + ">"))
        .map(parts::group)
        .filter(text -> !text.isEmpty());
  }

  private static Kind kindOf(Action action) {
    return switch (action) {
      case MEMBER_ADDED, MEMBER_CHANGED -> Kind.MEMBER;
      case MEMBER_REMOVED, MEMBER_EXPIRED -> Kind.PERSON;
      case RULES_CHANGED -> Kind.RULES;
      case DEPLOY_REQUESTED, DEPLOY_APPROVED, DEPLOY_DECLINED, DEPLOY_WITHDRAWN ->
          Kind.DEPLOY_REQUEST;
      case SCIM_USER_CREATED, SCIM_USER_CHANGED, SCIM_USER_DELETED -> Kind.SCIM_USER;
      case SESSION_STARTED, SESSION_RENEWED, SESSION_ENDED, SESSION_COOKIE_REUSED -> Kind.SESSION;
      case TOKEN_CREATED, TOKEN_ROTATED, TOKEN_EXCHANGED, TOKEN_REVOKED, TOKEN_REUSED -> Kind.TOKEN;
      case DEVICE_APPROVED, DEVICE_DENIED -> Kind.TERMINAL;
      case TRUST_CREATED, TRUST_ADOPTED, TRUST_DELETED -> Kind.TRUST;
      case INVITE_CREATED, INVITE_WITHDRAWN -> Kind.INVITE;
      case LEGACY_KEY_IMPORTED, LEGACY_KEY_CHANGED, LEGACY_KEY_REMOVED -> Kind.LEGACY_KEY;
      case SERVICE_ACCOUNT_CREATED, SERVICE_ACCOUNT_CHANGED, SERVICE_ACCOUNT_DELETED ->
          Kind.SERVICE_ACCOUNT;
      case ROLE_CREATED, ROLE_CHANGED, ROLE_DELETED -> Kind.CUSTOM_ROLE;
      case SETTINGS_SAVED,
          SETTINGS_DELETED,
          SETTINGS_DEPLOYED,
          SETTINGS_ROLLED_BACK,
          SETTINGS_RESTORED,
          SETTINGS_IMPORTED ->
          Kind.SETTINGS;
      case SSO_CONNECTED, SSO_CHANGED, SSO_DISCONNECTED -> Kind.CONNECTION;
      default -> Kind.PLAIN;
    };
  }
}
