package dev.storekey.adapters.web.scim;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.unboundid.scim2.common.Path;
import com.unboundid.scim2.common.utils.JsonUtils;
import dev.storekey.application.federation.ProvisionedUser;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.shared.Refusal;
import io.micronaut.http.HttpRequest;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes a User as SCIM shows one. {@code base} is the address of the SCIM routes. */
record UserWriter(String base) {
  private static final Set<String> ALWAYS = Set.of("schemas", "id");

  /** What the provider said of them. */
  static ObjectNode profileOf(ScimUser record) {
    ScimUser.Profile profile = record.profile();
    return Scim.object()
        .put("externalId", profile.externalId())
        .put("userName", profile.userName())
        .setAll(Scim.objectIn(profile.details()).orElseThrow());
  }

  static ObjectNode roleOf(String name) {
    return Scim.object().put("value", name).put("primary", true);
  }

  URI locationOf(ProvisionedUser user) {
    return URI.create(base + "/Users/" + user.record().user().value());
  }

  ObjectNode whole(ProvisionedUser user) {
    ScimUser record = user.record();
    ObjectNode json = Scim.object();
    json.putArray("schemas").add(Scim.USER_SCHEMA);
    json.put("id", record.user().value()).setAll(profileOf(record));
    json.put("active", user.isActive());
    user.role().ifPresent(role -> json.putArray("roles").add(roleOf(role.name())));
    json.putObject("meta")
        .put("resourceType", "User")
        .put("created", record.createdAt().toString())
        .put("lastModified", record.modifiedAt().toString())
        .put("location", locationOf(user).toString());
    return json;
  }

  /**
   * Writes the attributes that a request asks for (RFC 7644, section 3.9). Asking for a part of one
   * gives it whole. A bad list is refused now, before anything is changed.
   */
  Function<ProvisionedUser, ObjectNode> askedBy(HttpRequest<?> request) {
    Set<String> wanted = pathsIn(request, "attributes").map(Attributes::rootOf).collect(toSet());
    List<Path> unwanted =
        pathsIn(request, "excludedAttributes")
            .filter(path -> !ALWAYS.contains(Attributes.rootOf(path)))
            .toList();
    return user -> {
      ObjectNode json = whole(user);
      if (!wanted.isEmpty()) {
        json.remove(
            json.propertyStream()
                .map(Map.Entry::getKey)
                .filter(
                    name ->
                        !ALWAYS.contains(name) && !wanted.contains(name.toLowerCase(Locale.ROOT)))
                .toList());
      }
      unwanted.forEach(
          path ->
              Scim.orRefuse(
                  () -> JsonUtils.removeValues(path, json),
                  () -> Refusal.invalid("excludedAttributes", "must list attributes")));
      return json;
    };
  }

  /** Refuses what {@link #askedBy} would. */
  void requireReadableQuery(HttpRequest<?> request) {
    Stream.of("attributes", "excludedAttributes")
        .forEach(parameter -> pathsIn(request, parameter).forEach(Attributes::rootOf));
  }

  private static Stream<Path> pathsIn(HttpRequest<?> request, String parameter) {
    return request.getParameters().getAll(parameter).stream()
        .flatMap(list -> Stream.of(list.split(",")))
        .flatMap(name -> Attributes.parse(name.strip()).stream());
  }
}
