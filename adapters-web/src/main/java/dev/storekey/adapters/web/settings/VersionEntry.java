package dev.storekey.adapters.web.settings;

import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.settings.Version;
import io.micronaut.serde.annotation.Serdeable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Serdeable
record VersionEntry(
    long version,
    String authorId,
    @Nullable String authorDisplay,
    String eventType,
    @Nullable String changeSource,
    Instant createdAt,
    @Nullable String requestId,
    @Nullable String requestedBy,
    @Nullable String requestedByDisplay) {

  static VersionEntry of(Version version) {
    Authorship by = version.by();
    Version.Request request = version.request();
    return new VersionEntry(
        version.number(),
        by.author().value(),
        by.display(),
        version.event().code(),
        by.source(),
        by.at(),
        Parse.orNull(request, Version.Request::id),
        Parse.orNull(request, asked -> asked.by().value()),
        Parse.orNull(request, Version.Request::display));
  }
}
