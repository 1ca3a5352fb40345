package dev.storekey.adapters.web.settings;

import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.domain.settings.NamedVersion;
import io.micronaut.core.annotation.Introspected;
import org.jspecify.annotations.Nullable;

/**
 * The optional body of a rollback or restore: the version that the client expects to be current.
 */
@Introspected
record ExpectedVersion(@Nullable Long expectedVersion, @Nullable String expectedVersionTag)
    implements JsonBody {

  static NamedVersion in(@Nullable ExpectedVersion body) {
    return body == null
        ? NamedVersion.NONE
        : NamedVersion.in("expectedVersion", body.expectedVersion, body.expectedVersionTag);
  }
}
