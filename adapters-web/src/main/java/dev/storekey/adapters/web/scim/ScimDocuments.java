package dev.storekey.adapters.web.scim;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.storekey.adapters.web.http.reply.StaticFiles;
import dev.storekey.domain.shared.Reason;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/**
 * What SCIM's discovery routes say. Each is a resource, in which {@code {url}} stands for their
 * address.
 */
@Singleton
record ScimDocuments(ScimAddress address) {
  ObjectNode named(String name) {
    String template = new String(StaticFiles.read("/scim/" + name + ".json"), UTF_8);
    return Scim.objectIn(template.replace("{url}", address.url())).orElseThrow();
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
