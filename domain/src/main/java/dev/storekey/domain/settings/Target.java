package dev.storekey.domain.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.Refusal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which of a shop's settings records: the live one, or the one staged for a theme. */
public record Target(@Nullable String theme) {
  public static final Target LIVE = new Target(null);

  private static final Pattern THEME = Pattern.compile("[\\w-]{1,64}");

  public Target {
    if (theme != null) {
      requireTheme("theme_id", theme);
    }
  }

  /** A staged record, named in a field of the request. */
  public static Target staged(String field, String theme) {
    requireTheme(field, theme);
    return new Target(theme);
  }

  public boolean isLive() {
    return theme == null;
  }

  /**
   * The scopes needed to write content of the caller's choice to this record. A deploy only copies
   * staged content, so it needs fewer.
   */
  public Scope[] scopesToWrite() {
    return isLive()
        ? new Scope[] {SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE}
        : new Scope[] {SETTINGS_WRITE};
  }

  /** The reverse of {@link #key()}. */
  public static Target ofKey(String key) {
    return key.equals(LIVE.key()) ? LIVE : new Target(key.replaceFirst("^theme:", ""));
  }

  /** Its name in stores and in the audit trail. A theme called "live" is not the live record. */
  public String key() {
    return isLive() ? "live" : "theme:" + theme;
  }

  private static void requireTheme(String field, String theme) {
    if (!THEME.matcher(theme).matches()) {
      throw Refusal.invalid(field, "must be up to 64 letters, digits, hyphens and underscores");
    }
  }
}
