package dev.storekey.adapters.web.settings;

import dev.storekey.adapters.web.http.input.JsonBody;
import io.micronaut.core.annotation.Introspected;
import org.jspecify.annotations.Nullable;

/** The optional body of a change that needs no content. */
@Introspected
record ExpectedVersion(@Nullable Long expectedVersion) implements JsonBody {

  static @Nullable Long in(@Nullable ExpectedVersion body) {
    return body == null ? null : body.expectedVersion;
  }
}
