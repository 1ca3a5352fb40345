package dev.storekey.domain.policy;

import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ResourceUri;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The apps that the platform vouches for, and its resources.
 *
 * @param listed each app's description, or empty for one that is known by its metadata document
 */
public record AppPolicy(Map<ClientId, Optional<App>> listed, Map<ResourceUri, Resource> resources) {
  public static final AppPolicy NONE = new AppPolicy(Map.of(), Map.of());
  private static final int MAX_ENTRIES = 1000;

  public AppPolicy {
    listed = Map.copyOf(listed);
    resources = Map.copyOf(resources);
  }

  public AppPolicy withApp(ClientId id, @Nullable App described) {
    if (id.value().equals(ClientId.COMMAND_LINE)) {
      throw Refusal.invalid("client_id", "is the command line's");
    }
    return new AppPolicy(plus("client_id", listed, id, Optional.ofNullable(described)), resources);
  }

  public AppPolicy withResource(Resource resource) {
    return new AppPolicy(listed, plus("uri", resources, resource.uri(), resource));
  }

  public boolean lists(ClientId id) {
    return listed.containsKey(id);
  }

  /** The resource that a rule or a service key names. */
  public Resource resource(String uri) {
    return Optional.ofNullable(resources.get(ResourceUri.parse("resource", uri)))
        .orElseThrow(() -> Refusal.invalid("resource", "must be the uri of one of the resources"));
  }

  private static <K, V> Map<K, V> plus(String field, Map<K, V> some, K key, V value) {
    Map<K, V> more = new HashMap<>(some);
    if (more.put(key, value) != null) {
      throw Refusal.invalid(field, "is that of an earlier entry");
    }
    if (more.size() > MAX_ENTRIES) {
      throw Refusal.invalid(field, "is one more than the " + MAX_ENTRIES + " that may be listed");
    }
    return more;
  }
}
