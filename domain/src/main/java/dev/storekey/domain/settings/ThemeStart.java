package dev.storekey.domain.settings;

/**
 * The live version from which a theme's content began, or with which it was last brought up to
 * date. It is the theme's base until the theme is deployed.
 *
 * @param themeVersion the theme's first version with this start. It tells apart two starts from the
 *     same live version, such as one before a deletion and one after.
 */
public record ThemeStart(long liveVersion, long themeVersion) {}
