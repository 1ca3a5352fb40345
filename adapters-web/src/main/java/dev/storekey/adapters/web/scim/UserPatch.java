package dev.storekey.adapters.web.scim;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.unboundid.scim2.common.Path;
import com.unboundid.scim2.common.exceptions.ScimException;
import com.unboundid.scim2.common.filters.Filter;
import com.unboundid.scim2.common.messages.PatchOpType;
import com.unboundid.scim2.common.messages.PatchOperation;
import com.unboundid.scim2.common.utils.JsonUtils;
import dev.storekey.application.federation.ProvisionUsers;
import dev.storekey.application.federation.ProvisionedUser;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.shared.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Applies a PATCH to a User (RFC 7644, section 3.5.2). {@code active} and {@code roles} start out
 * absent, so that a request which does not mention them leaves the membership alone.
 */
final class UserPatch {
  private static final int MAX_OPERATIONS = 200;
  private static final Set<String> KEPT =
      Set.of("username", "externalid", "active", "name", "displayname", "emails");

  private final ObjectNode user;
  private final String presentRole;
  private @Nullable String role;

  private UserPatch(ProvisionedUser before) {
    user = UserWriter.profileOf(before.record());
    presentRole = before.role().map(AssignedRole::name).orElse("");
  }

  static ProvisionUsers.Draft apply(ObjectNode request, ProvisionedUser before) {
    JsonNode operations = request.path("Operations");
    if (!operations.isArray() || operations.isEmpty() || operations.size() > MAX_OPERATIONS) {
      throw Scim.refused(
          "invalidSyntax",
          "Operations",
          "must be a list of 1 to " + MAX_OPERATIONS + " operations");
    }
    UserPatch patch = new UserPatch(before);
    operations.forEach(patch::apply);
    if (!patch.user.hasNonNull("externalId")) {
      throw Scim.refused("mutability", "externalId", "cannot be removed");
    }
    return UserReader.draftOf(patch.user, patch.role);
  }

  private void apply(JsonNode operation) {
    PatchOpType type = typeOf(operation);
    JsonNode path = operation.path("path");
    JsonNode value = operation.path("value");
    if (type != PatchOpType.REMOVE && value.isMissingNode()) {
      throw Refusal.invalid("value", "is required, except to remove");
    }
    if (!path.isMissingNode() && !path.isNull() && !path.isTextual()) {
      throw Scim.refused("invalidPath", "path", "must be text");
    }
    if (path.isTextual() && !path.asText().isEmpty()) {
      Attributes.parse(path.asText()).ifPresent(parsed -> apply(type, parsed, value));
    } else if (type == PatchOpType.REMOVE) {
      throw Scim.refused("noTarget", "path", "is required to remove");
    } else if (value.isObject()) {
      applyEach(type, value);
    } else {
      throw Refusal.invalid("value", "must be an object if there is no path");
    }
  }

  /** Entra's names here are paths, such as name.givenName. Any that is no path is of no use. */
  private void applyEach(PatchOpType type, JsonNode attributes) {
    for (Map.Entry<String, JsonNode> each : attributes.properties()) {
      if (each.getKey().equalsIgnoreCase(Scim.USER_SCHEMA)) {
        applyEach(type, each.getValue());
      } else if (!isNoRoles(each)) {
        Attributes.tryParse(each.getKey()).ifPresent(path -> apply(type, path, each.getValue()));
      }
    }
  }

  private void apply(PatchOpType asked, Path path, JsonNode value) {
    String root = Attributes.rootOf(path);
    boolean isNothing = value.isNull() || (value.isContainerNode() && value.isEmpty());
    if (isNothing && asked == PatchOpType.ADD) {
      return;
    }
    PatchOpType type = isNothing ? PatchOpType.REMOVE : asked;
    if (root.equals("roles")) {
      changeRole(type, path, value);
    } else if (KEPT.contains(root)) {
      Scim.orRefuse(
          () -> change(type, path, value),
          () ->
              Scim.refused(
                  "noTarget", "path", "names nothing in " + root + " that can take that value"));
    }
  }

  /** Entra adds to a filtered path that has a value already, and replaces one that has none. */
  private ObjectNode change(PatchOpType type, Path path, JsonNode value) throws ScimException {
    Filter filter = path.getElement(0).getValueFilter();
    if (type == PatchOpType.REMOVE) {
      PatchOperation.remove(path).apply(user);
    } else if (filter == null) {
      PatchOperation.create(type, path, value).apply(user);
    } else {
      boolean exists = JsonUtils.pathExists(path.subPath(1), user);
      PatchOperation.create(exists ? PatchOpType.REPLACE : PatchOpType.ADD, path, value)
          .apply(user);
    }
    return user;
  }

  /** A member has one role, so one that is added takes the place of the last. */
  private void changeRole(PatchOpType type, Path path, JsonNode value) {
    Filter filter = path.getElement(0).getValueFilter();
    if ((path.size() > 1 && !path.getElement(1).getAttribute().equalsIgnoreCase("value"))
        || String.valueOf(filter).equalsIgnoreCase("primary eq false")) {
      return;
    }
    if (type != PatchOpType.REMOVE) {
      role = Optional.ofNullable(UserReader.roleIn(value)).orElse(role);
      return;
    }
    String held = requireNonNullElse(role, presentRole);
    List<JsonNode> listed = UserReader.itemsOf(value);
    if ((filter == null || UserFilter.passes(filter, UserWriter.roleOf(held)))
        && (listed.isEmpty()
            || listed.stream().map(UserReader::nameOfRole).anyMatch(held::equalsIgnoreCase))) {
      role = "";
    }
  }

  /**
   * Among a user's other attributes, an empty list of roles only says that the provider maps none.
   */
  private static boolean isNoRoles(Map.Entry<String, JsonNode> attribute) {
    return attribute.getKey().equalsIgnoreCase("roles")
        && UserReader.itemsOf(attribute.getValue()).isEmpty();
  }

  /** Entra writes it with a capital. */
  private static PatchOpType typeOf(JsonNode operation) {
    return Stream.of(PatchOpType.values())
        .filter(type -> type.name().equalsIgnoreCase(operation.path("op").asText()))
        .findFirst()
        .orElseThrow(() -> Scim.refused("invalidSyntax", "op", "must be add, replace or remove"));
  }
}
