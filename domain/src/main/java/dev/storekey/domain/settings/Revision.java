package dev.storekey.domain.settings;

import org.jspecify.annotations.Nullable;

/**
 * A version with its content.
 *
 * @param settings absent where the version is a deletion
 */
public record Revision(Version version, @Nullable SettingsJson settings) {}
