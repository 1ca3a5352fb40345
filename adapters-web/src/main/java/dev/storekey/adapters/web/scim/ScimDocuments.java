package dev.storekey.adapters.web.scim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.storekey.domain.shared.Reason;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/**
 * What SCIM's discovery routes say. Each is a resource, in which {@code {url}} stands for their
 * address.
 */
@Singleton
record ScimDocuments(ScimAddress address) {
  ObjectNode named(String name) {
    try (InputStream resource =
        requireNonNull(ScimDocuments.class.getResourceAsStream("/scim/" + name + ".json"))) {
      return Scim.objectIn(
              new String(resource.readAllBytes(), UTF_8).replace("{url}", address.url()))
          .orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  ObjectNode listOf(String name) {
    return Scim.list(1, 1, List.of(named(name)));
  }

  ObjectNode withId(String name, String id) {
    return Optional.of(named(name))
        .filter(document -> document.path("id").asText().equals(id))
        .orElseThrow(() -> Reason.NOT_FOUND.because("There is only the User."));
  }
}
