package dev.storekey.bootstrap.settings;

import java.net.URI;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One cell, from the settings named {@code STOREKEY_CELLS_<ID>_...}. */
public record CellSettings(
    String id, URI url, @Nullable String region, @Nullable String dataPlaneKeyName) {
  static final Pattern NAME =
      Pattern.compile("STOREKEY_CELLS_([A-Z0-9_]+?)_(URL|REGION|DATA_PLANE_KEY_NAME)");

  static List<CellSettings> readAll(Variables variables, Environment environment) {
    return variables.names().stream()
        .map(NAME::matcher)
        .filter(Matcher::matches)
        .map(name -> name.group(1))
        .distinct()
        .map(id -> read(id, variables, environment))
        .toList();
  }

  private static CellSettings read(String id, Variables variables, Environment environment) {
    Name url = nameOf(id, "URL");
    return new CellSettings(
        id,
        environment
            .secureUrl(variables, url)
            .orElseThrow(() -> url.wrong("must be set along with the cell's other settings")),
        variables.text(nameOf(id, "REGION")).orElse(null),
        variables.text(nameOf(id, "DATA_PLANE_KEY_NAME")).orElse(null));
  }

  public Name urlSetting() {
    return nameOf(id, "URL");
  }

  public Name dataPlaneKeySetting() {
    return nameOf(id, "DATA_PLANE_KEY_NAME");
  }

  private static Name nameOf(String id, String suffix) {
    return () -> "STOREKEY_CELLS_" + id + "_" + suffix;
  }
}
