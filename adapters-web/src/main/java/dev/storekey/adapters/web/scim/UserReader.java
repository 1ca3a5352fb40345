package dev.storekey.adapters.web.scim;

import static java.util.Comparator.comparing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.storekey.application.federation.ProvisionUsers;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a User as a provider sends it. What Storekey has no use for, a password above all, is
 * dropped.
 */
final class UserReader {
  private static final List<String> NAME_PARTS =
      List.of(
          "formatted",
          "familyName",
          "givenName",
          "middleName",
          "honorificPrefix",
          "honorificSuffix");
  private static final List<String> EMAIL_PARTS = List.of("value", "type", "display");

  private UserReader() {}

  static ProvisionUsers.Draft draftOf(ObjectNode user) {
    return draftOf(user, roleIn(user.path("roles")));
  }

  /** In a PUT, an empty list of roles takes theirs away. */
  static ProvisionUsers.Draft replacementOf(ObjectNode user) {
    return user.path("roles").isArray() && user.path("roles").isEmpty()
        ? draftOf(user, "")
        : draftOf(user);
  }

  static ProvisionUsers.Draft draftOf(ObjectNode user, @Nullable String role) {
    String userName = text(user.path("userName"), "userName");
    if (userName == null) {
      throw Refusal.invalid("userName", "is required");
    }
    ObjectNode details = Scim.object();
    ObjectNode name = partsOf(user.path("name"), "name", NAME_PARTS);
    if (!name.isEmpty()) {
      details.set("name", name);
    }
    copyText(user, details, "", "displayName");
    List<ObjectNode> emails =
        itemsOf(user.path("emails")).stream().map(UserReader::emailOf).toList();
    if (!emails.isEmpty()) {
      details.putArray("emails").addAll(emails);
    }
    return new ProvisionUsers.Draft(
        text(user.path("externalId"), "externalId"),
        userName,
        Scim.text(details),
        addressAmong(emails, userName),
        flag(user.path("active"), "active"),
        role);
  }

  /** The primary role, or the only one, since Entra may mark none. Null if there is no role. */
  static @Nullable String roleIn(JsonNode roles) {
    List<JsonNode> all = itemsOf(roles);
    List<JsonNode> primary =
        all.size() == 1
            ? all
            : all.stream()
                .filter(role -> Boolean.TRUE.equals(flag(role.path("primary"), "roles.primary")))
                .toList();
    List<String> names =
        (primary.isEmpty() ? all : primary)
            .stream().map(UserReader::nameOfRole).map(AssignedRole::spelling).distinct().toList();
    if (names.size() > 1) {
      throw Refusal.invalid(
          "roles", "must have exactly one primary role among several, since a member has one role");
    }
    return names.isEmpty() ? null : names.get(0);
  }

  /** Entra may put a whole role, as JSON, in its {@code value}. */
  static String nameOfRole(JsonNode role) {
    String value = text(role.isObject() ? role.path("value") : role, "roles.value");
    if (value == null || value.isBlank()) {
      throw Refusal.invalid("roles.value", "is required");
    }
    return Scim.objectIn(value)
        .map(inner -> inner.path("value").asText())
        .filter(name -> !name.isBlank())
        .orElse(value);
  }

  /** One item may be sent without a list around it. */
  static List<JsonNode> itemsOf(JsonNode value) {
    return isAbsent(value)
        ? List.of()
        : value.isArray() ? value.valueStream().toList() : List.of(value);
  }

  /** Entra writes a boolean as "True" or "False". */
  private static @Nullable Boolean flag(JsonNode value, String name) {
    if (isAbsent(value)) {
      return null;
    }
    if (!value.asText().matches("(?i)true|false")) {
      throw Refusal.invalid(name, "must be true or false");
    }
    return Boolean.valueOf(value.asText());
  }

  private static ObjectNode emailOf(JsonNode sent) {
    ObjectNode email = partsOf(sent, "emails", EMAIL_PARTS);
    Boolean primary = flag(sent.path("primary"), "emails.primary");
    return primary == null ? email : email.put("primary", primary);
  }

  /** The primary address, or else the first, or else the user's name if that is one. */
  private static @Nullable Email addressAmong(List<ObjectNode> emails, String userName) {
    Stream<String> listed =
        emails.stream()
            .sorted(comparing(email -> !email.path("primary").asBoolean()))
            .map(email -> email.path("value").asText());
    return Stream.concat(listed, Stream.of(userName))
        .flatMap(text -> Email.tryParse(text).stream())
        .findFirst()
        .orElse(null);
  }

  private static ObjectNode partsOf(JsonNode sent, String name, List<String> parts) {
    if (!isAbsent(sent) && !sent.isObject()) {
      throw Refusal.invalid(name, "must be made of " + String.join(", ", parts));
    }
    ObjectNode kept = Scim.object();
    parts.forEach(part -> copyText(sent, kept, name + ".", part));
    return kept;
  }

  private static void copyText(JsonNode from, ObjectNode to, String prefix, String name) {
    String value = text(from.path(name), prefix + name);
    if (value != null) {
      to.put(name, value);
    }
  }

  private static @Nullable String text(JsonNode value, String name) {
    if (!isAbsent(value) && !value.isTextual()) {
      throw Refusal.invalid(name, "must be text");
    }
    return value.textValue();
  }

  private static boolean isAbsent(JsonNode value) {
    return value.isMissingNode() || value.isNull();
  }
}
