package dev.storekey.bootstrap.settings;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The settings as raw text. Environment variables override the YAML file, and a blank value counts
 * as not set.
 */
public final class Variables {
  private static final Pattern DURATION = Pattern.compile("(\\d{1,6})\\s*([smhd])");
  private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

  private final Map<String, String> values = new TreeMap<>();

  public Variables(Map<String, String> environment) {
    putAll(environment);
    path(Setting.STOREKEY_CONFIG).map(SettingsFile::read).ifPresent(this::putAll);
  }

  private void putAll(Map<String, String> source) {
    source.forEach(
        (name, value) -> {
          if (!value.isBlank()) {
            values.putIfAbsent(name, value.strip());
          }
        });
  }

  /**
   * The {@code STOREKEY_*} names that are not settings. They are not treated as errors, because
   * Kubernetes sets some such variables itself.
   */
  public List<String> unknownNames() {
    return values.keySet().stream()
        .filter(name -> name.startsWith("STOREKEY_") && !isKnown(name))
        .toList();
  }

  static boolean isKnown(String name) {
    return Arrays.stream(Setting.values()).anyMatch(setting -> setting.name().equals(name))
        || CellSettings.NAME.matcher(name).matches();
  }

  Set<String> names() {
    return values.keySet();
  }

  static boolean isLoopback(URI url) {
    return LOOPBACK.contains(url.getHost());
  }

  Optional<String> text(Name setting) {
    return Optional.ofNullable(values.get(setting.name()));
  }

  String required(Name setting, String when) {
    return text(setting).orElseThrow(() -> setting.wrong("must be set " + when));
  }

  List<String> list(Name setting) {
    return text(setting).stream()
        .flatMap(text -> Stream.of(text.split(",")))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** One of an enum's names, in lower case and with hyphens. */
  <E extends Enum<E>> Optional<E> choice(Name setting, Class<E> type) {
    Map<String, E> choices = new LinkedHashMap<>();
    for (E choice : type.getEnumConstants()) {
      choices.put(choice.name().toLowerCase(Locale.ROOT).replace('_', '-'), choice);
    }
    return text(setting)
        .map(
            text ->
                Optional.ofNullable(choices.get(text.toLowerCase(Locale.ROOT)))
                    .orElseThrow(
                        () ->
                            setting.wrong(
                                "must be one of " + String.join(", ", choices.keySet()))));
  }

  Optional<Integer> number(Name setting, int min, int max) {
    return text(setting)
        .map(
            text -> {
              if (!text.matches("\\d{1,9}")
                  || Integer.parseInt(text) < min
                  || Integer.parseInt(text) > max) {
                throw setting.wrong("must be a number from " + min + " to " + max);
              }
              return Integer.parseInt(text);
            });
  }

  Optional<Duration> duration(Name setting) {
    return text(setting)
        .map(
            text -> {
              Matcher parts = DURATION.matcher(text.toLowerCase(Locale.ROOT));
              if (!parts.matches() || Long.parseLong(parts.group(1)) == 0) {
                throw setting.wrong("must be a time longer than zero, such as 30s, 15m, 2h or 7d");
              }
              return Duration.parse(
                  (parts.group(2).equals("d") ? "P" : "PT") + parts.group(1) + parts.group(2));
            });
  }

  Optional<Path> path(Name setting) {
    try {
      return text(setting).map(text -> Path.of(text).toAbsolutePath());
    } catch (InvalidPathException e) {
      throw setting.wrong("is not a path that this system can use");
    }
  }

  Optional<URI> url(Name setting) {
    return text(setting)
        .map(
            text ->
                webAddress(text)
                    .orElseThrow(() -> setting.wrong("must be an http or https address")));
  }

  static Optional<URI> webAddress(String text) {
    try {
      return Optional.of(new URI(text))
          .filter(url -> "http".equals(url.getScheme()) || "https".equals(url.getScheme()))
          .filter(
              url ->
                  url.getHost() != null && url.getUserInfo() == null && url.getFragment() == null);
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }
}
