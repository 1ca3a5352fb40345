package dev.storekey.domain.legacy;

import org.jspecify.annotations.Nullable;

/**
 * What the server's settings say of the ratchet.
 *
 * @param initial the global mode until one is set through the service API
 * @param override beats every other mode; it is the way back in an emergency
 */
public record RatchetSettings(LegacyMode initial, @Nullable LegacyMode override) {}
