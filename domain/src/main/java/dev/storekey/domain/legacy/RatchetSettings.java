package dev.storekey.domain.legacy;

import org.jspecify.annotations.Nullable;

/**
 * The server's settings for the {@link LegacyMode} of legacy API keys.
 *
 * @param initial the global mode until one is set through the service API
 * @param override takes precedence over every other mode, so that keys can be allowed again in an
 *     emergency
 */
public record RatchetSettings(LegacyMode initial, @Nullable LegacyMode override) {}
