package dev.storekey.adapters.web.http.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import dev.storekey.adapters.web.http.problem.Refusals;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Tenant;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A form posted by a console page or an OAuth client. It may hold a password, so {@code toString}
 * does not show its fields.
 */
public final class Form {
  private static final int MAX_FIELDS = 2000;

  /** The extension that marks the refusal of a form which was rendered for another account. */
  public static final String SWITCHED = "switched";

  public static final Form EMPTY = new Form("");

  private final Map<String, List<String>> fields;

  public Form(String encoded) {
    try {
      fields =
          new QueryStringDecoder(
                  encoded,
                  UTF_8,
                  /* hasPath= */ false,
                  MAX_FIELDS,
                  /* semicolonIsNormalChar= */ true)
              .parameters();
    } catch (IllegalArgumentException e) {
      throw Refusal.invalid("form", "is not well-formed");
    }
  }

  /** Empty text if the field is missing. */
  public String text(String name) {
    return all(name).stream().findFirst().orElse("");
  }

  /** Null if the field is missing or was left blank. */
  public @Nullable String optional(String name) {
    return text(name).isBlank() ? null : text(name).strip();
  }

  public @Nullable Secret secret(String name) {
    return fields.containsKey(name) ? new Secret(text(name)) : null;
  }

  public long number(String name) {
    return Parse.wholeNumber(name, text(name).strip());
  }

  public List<String> all(String name) {
    return fields.getOrDefault(name, List.of());
  }

  /** Whether it comes from a page that asked the user to confirm it. */
  public boolean isConfirmed() {
    return text("confirmed").equals("yes");
  }

  /** A field that may be left out, but not repeated or empty. */
  public Optional<String> single(String name) {
    if (all(name).size() > 1) {
      throw Refusal.invalid(name, "may be given only once");
    }
    if (fields.containsKey(name) && text(name).isBlank()) {
      throw Refusal.invalid(name, "must not be empty");
    }
    return Optional.ofNullable(optional(name));
  }

  public String required(String name) {
    return single(name).orElseThrow(() -> Refusal.invalid(name, "is required"));
  }

  /**
   * Refuses an unknown field that {@code matters}. Where fields decide what is granted, a misspelt
   * one must not be treated as an omitted one.
   */
  public void refuseUnknown(List<String> known, Predicate<String> matters) {
    for (String name : fields.keySet()) {
      if (!known.contains(name) && matters.test(name)) {
        throw Refusals.unknown("parameter", name, known);
      }
    }
  }

  /** These fields as they were sent, for a page that asks before it sends them again. */
  public Map<String, List<String>> only(String... names) {
    return Stream.of(names).collect(toMap(name -> name, this::all));
  }

  /** The values of a group of checkboxes. Refuses the form if none is ticked. */
  public List<String> ticked(String name) {
    if (all(name).isEmpty()) {
      throw Reason.INVALID_REQUEST.because("Tick at least one of the " + name + ".");
    }
    return all(name);
  }

  /**
   * Refuses a form that was rendered for another account, as happens when the user has since
   * switched account in another tab.
   */
  public void requireRenderedFor(Tenant tenant) {
    requireRenderedFor(text("account"), tenant);
  }

  /** Refuses a link from a page that was rendered for another account. */
  public static void requireRenderedFor(String account, Tenant tenant) {
    if (!account.equals(tenant.accountId().value())) {
      throw Reason.ACCOUNT_REQUIRED
          .because(
              "You have switched to another workspace since this page was opened, so nothing was changed.")
          .with(SWITCHED, true);
    }
  }
}
