package dev.storekey.bootstrap.settings;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Refusal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The settings as raw text. Environment variables override the YAML file, and a blank value counts
 * as not set.
 */
public final class Variables {
  private static final Pattern DURATION = Pattern.compile("(\\d{1,6})\\s*([smhd])");

  /** What Kubernetes sets in every pod, for each Service whose name begins with "storekey". */
  private static final Pattern SERVICE_LINK =
      Pattern.compile(
          "STOREKEY_(\\w+_)?(SERVICE_HOST|SERVICE_PORT(_\\w+)?|PORT_\\d+_(TCP|UDP|SCTP)(_\\w+)?)");

  private static final Pattern SERVICE_ADDRESS = Pattern.compile("(tcp|udp|sctp)://.*");

  private final Map<String, String> values = new TreeMap<>();
  private final Map<Setting, String> fromFiles = new EnumMap<>(Setting.class);
  private final boolean portIsKubernetes;

  public Variables(Map<String, String> environment) {
    putAll(environment);
    portIsKubernetes =
        text(Setting.STOREKEY_PORT).filter(SERVICE_ADDRESS.asMatchPredicate()).isPresent();
    values
        .entrySet()
        .removeIf(
            each ->
                SERVICE_LINK.matcher(each.getKey()).matches()
                    || (each.getKey().endsWith("_PORT")
                        && SERVICE_ADDRESS.matcher(each.getValue()).matches()));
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

  /** What looks like a mistake, but need not stop the server. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (portIsKubernetes) {
      warnings.add(
          "STOREKEY_PORT is ignored, since it holds the address that Kubernetes sets for a Service named storekey");
    }
    values.forEach(
        (name, value) -> {
          if (isKnown(name)) {
            HiddenCauses.in(value).ifPresent(cause -> warnings.add(name + " " + cause));
          } else if (name.startsWith("STOREKEY_")) {
            warnings.add(name + " is set, but is not one of the server's settings");
          }
        });
    return warnings;
  }

  /** Runs a step. If it fails over a setting whose value only looks right, the error says why. */
  public <T> T explaining(Supplier<T> step) {
    try {
      return step.get();
    } catch (RuntimeException e) {
      String line = String.valueOf(StartupException.within(e).orElseThrow(() -> e).getMessage());
      throw new StartupException(
          line
              + Optional.ofNullable(values.get(line.replaceFirst(" .*", "")))
                  .flatMap(HiddenCauses::in)
                  .filter(cause -> !line.contains(cause))
                  .map(cause -> " Its value " + cause + ".")
                  .orElse(""));
    }
  }

  static boolean isKnown(String name) {
    return Arrays.stream(Setting.values())
            .anyMatch(
                setting ->
                    setting.name().equals(name)
                        || (setting.isSecret() && setting.fileName().name().equals(name)))
        || CellSettings.NAME.matcher(name).matches();
  }

  /** Every variable, for those that other software names, in either case. */
  Map<String, String> all() {
    return Collections.unmodifiableMap(values);
  }

  Set<String> names() {
    return values.keySet();
  }

  Optional<String> text(Name setting) {
    return setting instanceof Setting secret && isInFile(secret)
        ? Optional.of(fromFiles.computeIfAbsent(secret, this::readFile))
        : Optional.ofNullable(values.get(setting.name()));
  }

  boolean isInFile(Setting setting) {
    return setting.isSecret() && values.containsKey(setting.fileName().name());
  }

  private String readFile(Setting secret) {
    Name file = secret.fileName();
    if (values.containsKey(secret.name())) {
      throw secret.wrong("and " + file.name() + " are both set; set one");
    }
    Path path = path(file).orElseThrow();
    if (Files.notExists(path)) {
      // The name is not repeated, since it may be the secret itself, put here by mistake.
      throw file.wrong("must be the path of a file that exists");
    }
    String text = TextFile.read(file, path).strip();
    if (text.isEmpty()) {
      throw file.wrong("names an empty file");
    }
    return text;
  }

  String required(Name setting, String when) {
    return text(setting).orElseThrow(() -> setting.wrong("must be set " + when));
  }

  List<String> list(Name setting) {
    return text(setting).stream()
        .flatMap(text -> Stream.of(text.split(",|\\R")))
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
      throw setting.wrong(
          e.getInput().indexOf(0) >= 0
              ? "is not a path that this system can use"
              : HiddenCauses.beyondLocale());
    }
  }

  Optional<AccountId> accountId(Name setting) {
    try {
      return text(setting).map(AccountId::new);
    } catch (Refusal e) {
      throw setting.wrong("must be an account's id");
    }
  }

  Optional<URI> url(Name setting) {
    return text(setting)
        .map(
            text ->
                SettingAddresses.parse(setting, text)
                    .orElseThrow(() -> setting.wrong("must be an http or https address")));
  }
}
