package dev.storekey.adapters.web.console.audit;

import dev.storekey.adapters.web.console.page.Times;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.AuditTarget;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Says in words what an event's actor did. */
record EventWords(
    AuditEntry entry, AuditTarget target, Optional<Word> actorName, Optional<Word> targetName) {

  List<Word> inWords(Action action) {
    return switch (action) {
      case ACCOUNT_PROVISIONED -> words("created this workspace");
      case ACCOUNT_MOVED -> words("moved this workspace to the cell ", id());
      case ACCOUNT_RENAMED -> words("named this workspace ", id());
      case ACCOUNT_RESTORED -> words("restored this workspace from a backup: ", id());
      case ACCOUNT_VIEWED -> words("looked at this workspace, as your platform's support");
      case ACCOUNT_LIMITS_SET ->
          words("set the limit of this workspace's history to ", id(), " bytes");
      case ACCOUNT_RESET -> words("reset this workspace");
      case ACCOUNT_SUSPENDED -> words("suspended this workspace");
      case ACCOUNT_RESUMED -> words("resumed this workspace");
      case ACCOUNT_EXPORTED -> words("exported this workspace");
      case ACCOUNT_DELETION_STARTED -> words("began to delete this workspace");
      case ACCOUNT_DELETED -> words("deleted this workspace");
      case INVITE_CREATED ->
          words(
              targetName.isEmpty() ? "made an invite link to join" : words("invited ", name()),
              access(" as "));
      case INVITE_WITHDRAWN ->
          words("withdrew an invite", targetName.map(name -> words(" for ", name)));
      case MEMBER_ADDED -> words(isOwn() ? "joined" : words("added ", person()), access(" as "));
      case MEMBER_CHANGED -> words("set ", person(), access(" to "));
      case MEMBER_REMOVED -> isOwn() ? words("left this workspace") : words("removed ", person());
      case MEMBER_EXPIRED -> words("ended the membership of ", person(), ", whose time was up");
      case RULES_CHANGED -> rules();
      case DEPLOY_REQUESTED -> words("asked to deploy ", requested());
      case DEPLOY_APPROVED -> words("approved the request to deploy ", requested());
      case DEPLOY_DECLINED -> words("declined the request to deploy ", requested());
      case DEPLOY_WITHDRAWN -> words("withdrew the request to deploy ", requested());
      case SHOP_ADDED -> words("added the shop ", id());
      case SHOP_CHANGED -> words("changed the shop ", id());
      case SHOP_REMOVED -> words("removed the shop ", id());
      case SHOPIFY_UNLINKED -> words("stopped publishing ", id(), " to Shopify");
      case SESSION_STARTED -> words("signed in");
      case SESSION_RENEWED -> words("renewed a session");
      case SESSION_ENDED -> endOfSession();
      case SESSION_COOKIE_REUSED ->
          words("was signed out of an app, because a cookie of theirs was used a second time");
      case TOKEN_CREATED ->
          entry.clientId() != null
              ? words("connected the app ", name())
              : words(
                  "created the token ",
                  name(),
                  target.part("service").map(any -> " for a service account"));
      case TOKEN_ROTATED -> words("rotated the token ", name());
      case TOKEN_REVOKED ->
          words(entry.clientId() != null ? "revoked the app " : "revoked the token ", name());
      case TOKEN_REUSED ->
          words("was revoked, because its code or a refresh token was used a second time");
      case APP_APPROVED -> words("approved the app ", name());
      case APP_BLOCKED -> words("blocked the app ", name());
      case APP_CLEARED -> words("cleared the decision on the app ", name());
      case TOKEN_EXCHANGED -> words("was given to a CI job", part(" with ", "job"));
      case DEVICE_APPROVED -> words("approved the terminal ", id(), part(" at ", "address"));
      case DEVICE_DENIED -> words("denied the terminal ", id(), part(" at ", "address"));
      case TRUST_CREATED -> words("created the CI trust ", name());
      case TRUST_ADOPTED -> words("adopted the CI trust ", name());
      case TRUST_DELETED -> words("deleted the CI trust ", name());
      case LEGACY_KEY_IMPORTED -> words("imported the API key ", name());
      case LEGACY_KEY_CHANGED ->
          words("set the scope of the API key ", name(), part(" to ", "scope"));
      case LEGACY_KEY_REMOVED -> words("removed the API key ", name());
      case LEGACY_MODE_SET -> words("set the mode of API keys to ", id());
      case LEGACY_SIGNED_IN -> words("signed in from ", id());
      case SETTINGS_SAVED -> words("saved ", settings(), version());
      case SETTINGS_DELETED -> words("deleted ", settings());
      case SETTINGS_DEPLOYED ->
          words("deployed ", origin("a theme"), " to ", settings(), version());
      case SETTINGS_ROLLED_BACK -> words("rolled back ", settings(), version());
      case SETTINGS_RESTORED ->
          words("restored ", origin("an earlier version"), " of ", settings(), version());
      case SETTINGS_IMPORTED -> words("imported the history of ", settings());
      case ROLE_CREATED -> words("created the role ", id(), part(", which allows ", "scopes"));
      case ROLE_CHANGED -> words("changed the role ", id(), part(", which allows ", "scopes"));
      case ROLE_DELETED -> words("deleted the role ", id());
      case SERVICE_ACCOUNT_CREATED -> words("created the service account ", name(), access(" as "));
      case SERVICE_ACCOUNT_CHANGED -> words("set the service account ", name(), access(" to "));
      case SERVICE_ACCOUNT_DELETED -> words("deleted the service account ", name());
      case SSO_CONNECTED -> words("connected ", provider());
      case SSO_CHANGED -> words("changed the connection to ", provider());
      case SSO_DISCONNECTED -> words("disconnected the identity provider", part(" ", "issuer"));
      case SCIM_TOKEN_CREATED -> words("created a SCIM token");
      case SCIM_TOKEN_ADOPTED -> words("adopted the SCIM token");
      case SCIM_TOKEN_REVOKED -> words("revoked the SCIM token");
      case SCIM_USER_CREATED -> words("sent the user ", name());
      case SCIM_USER_CHANGED -> words("changed the user ", name());
      case SCIM_USER_DELETED -> words("deleted the user ", name());
    };
  }

  /** Takes Storekey's own text, words, and lists or optionals of those. */
  static List<Word> words(Object... pieces) {
    return Stream.of(pieces).flatMap(EventWords::wordsIn).toList();
  }

  /** Somebody who has no address is shown by their id, after words that say so. */
  static List<Word> person(String beforeId, Optional<Word> address, String id) {
    return address.map(List::of).orElseGet(() -> words(beforeId, Word.recorded(id)));
  }

  private static Stream<Word> wordsIn(Object piece) {
    if (piece instanceof Word word) {
      return Stream.of(word);
    }
    if (piece instanceof Optional<?> perhaps) {
      return perhaps.stream().flatMap(EventWords::wordsIn);
    }
    return piece instanceof List<?> list
        ? list.stream().flatMap(EventWords::wordsIn)
        : Stream.of(new Word(Word.Kind.FIXED, (String) piece));
  }

  private Word id() {
    return Word.recorded(target.id());
  }

  private Word name() {
    return targetName.orElseGet(this::id);
  }

  private Word origin(String otherwise) {
    return targetName.orElse(new Word(Word.Kind.FIXED, otherwise));
  }

  private List<Word> person() {
    return person("the person ", targetName, target.id());
  }

  private Optional<List<Word>> part(String before, String name) {
    return target.part(name).map(text -> words(before, Word.recorded(text)));
  }

  private boolean isOwn() {
    return entry.person().filter(id -> id.id().equals(target.id())).isPresent();
  }

  private List<Word> endOfSession() {
    Optional<String> holder = targetName.map(Word::text);
    return holder.isPresent() && holder.equals(actorName.map(Word::text))
        ? words("signed out of a session")
        : words("ended a session", targetName.map(name -> words(" of ", name)));
  }

  private List<Word> access(String before) {
    boolean pending = target.part("status").equals(Optional.of("PENDING"));
    return words(
        target
            .part("role")
            .map(role -> words(before, Word.recorded(role.toLowerCase(Locale.ROOT)))),
        target.part("shops").map(EventWords::onShops),
        target
            .part("end")
            .map(end -> words(" until ", Word.recorded(Times.text(Instant.parse(end))))),
        target.part("endless").map(any -> ", with no end"),
        target.part("days").map(days -> words(" for ", Word.recorded(days), daysAfter(days))),
        pending ? ", pending" : "");
  }

  private static List<Word> onShops(String shops) {
    return switch (shops) {
      case "*" -> words(" on all shops");
      case "no shop" -> words(" on no shop");
      default -> words(" on ", Word.recorded(shops.replace(" ", ", ")));
    };
  }

  private List<Word> settings() {
    return words(
        target.part("theme").isEmpty() ? "the live settings" : "the staged settings",
        part(" for theme ", "theme"),
        " of ",
        id());
  }

  private List<Word> version() {
    return words(part(", as version ", "version"));
  }

  private List<Word> requested() {
    return words(part("version ", "version"), part(" of theme ", "theme"), " to ", id());
  }

  private List<Word> rules() {
    return words(
        "set the rules: tokens last ",
        id(),
        daysAfter(target.id()) + " at most, ",
        target.part("invites").equals(Optional.of("owners"))
            ? "only owners invite"
            : "anyone invites",
        target.part("live").equals(Optional.of("approval"))
            ? ", live changes need approval"
            : ", live changes are direct",
        switch (target.part("apps").orElse("")) {
          case "none" -> ", and no app may connect";
          case "approved" -> ", and only approved apps may connect";
          default -> ", and any app may connect";
        });
  }

  private static String daysAfter(String number) {
    return number.equals("1") ? " day" : " days";
  }

  private List<Word> provider() {
    return words(
        "the identity provider",
        part(" ", "issuer"),
        target.part("enforced").isPresent() ? ", and requires it" : "");
  }
}
