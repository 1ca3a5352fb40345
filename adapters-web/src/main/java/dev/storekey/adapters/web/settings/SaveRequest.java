package dev.storekey.adapters.web.settings;

import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.MayBeNull;
import dev.storekey.application.settings.EditSettings;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.SettingsJson;
import io.micronaut.core.annotation.Introspected;
import org.jspecify.annotations.Nullable;

/** The body of a request to save a shop's live or staged settings. */
@Introspected
public record SaveRequest(
    SettingsJson settings,
    @Nullable Long expectedVersion,
    @Nullable String expectedVersionTag,
    @Nullable Long baseVersion,
    @Nullable String baseVersionTag,
    @MayBeNull @Nullable String changeSource)
    implements JsonBody {

  public EditSettings.Draft draft() {
    return new EditSettings.Draft(
        settings,
        NamedVersion.in("expectedVersion", expectedVersion, expectedVersionTag),
        NamedVersion.in("baseVersion", baseVersion, baseVersionTag),
        changeSource);
  }
}
