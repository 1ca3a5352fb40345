package dev.storekey.domain.settings;

import org.jspecify.annotations.Nullable;

/**
 * What a new version will hold, and where that came from. {@link Version} describes the fields.
 *
 * @param settings absent in a deletion
 */
public record Content(
    @Nullable SettingsJson settings, @Nullable ThemeStart start, @Nullable Long stagedVersion) {
  public static final Content DELETED = new Content(null, null, null);

  public static Content live(SettingsJson settings) {
    return new Content(settings, null, null);
  }

  public static Content staged(SettingsJson settings, ThemeStart start) {
    return new Content(settings, start, null);
  }

  public static Content deployed(SettingsJson settings, long stagedVersion) {
    return new Content(settings, null, stagedVersion);
  }
}
