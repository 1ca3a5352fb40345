package dev.storekey.adapters.web.settings;

import dev.storekey.adapters.web.http.input.JsonBody;
import io.micronaut.core.annotation.Introspected;
import org.jspecify.annotations.Nullable;

/**
 * The optional body of a rollback or restore: the version that the client expects to be current.
 */
@Introspected
record ExpectedVersion(@Nullable Long expectedVersion) implements JsonBody {

  static @Nullable Long in(@Nullable ExpectedVersion body) {
    return body == null ? null : body.expectedVersion;
  }
}
