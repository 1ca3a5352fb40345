package dev.storekey.adapters.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.Text;
import org.jspecify.annotations.Nullable;

/** The arguments of one call, which have passed its tool's input schema. */
record Arguments(JsonNode json) {
  ShopDomain shop() {
    return new ShopDomain(json.path("shop").asText());
  }

  /** The live record, unless a theme is named. */
  Target target() {
    return new Target(text("theme_id"));
  }

  @Nullable String text(String name) {
    return json.path(name).textValue();
  }

  NamedVersion version(String name) {
    return NamedVersion.numbered(json.has(name) ? json.get(name).asLong() : null);
  }

  /** A page of an alphabetical list. */
  PageRequest page() {
    String after = text("after");
    return after == null
        ? PageRequest.first()
        : new PageRequest(
            PageRequest.DEFAULT_LIMIT, Position.alphabetical(Text.id("after", after, 253)));
  }
}
