package dev.storekey.adapters.web.http.browser;

import static java.util.stream.Collectors.joining;

import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cookies of a request. A browser also sends those of other applications on the same host or a
 * parent domain. They can be malformed, or have the name of one of ours, and cannot be cleared from
 * here. So each is read by itself, and a name can have several values.
 */
public record SentCookies(List<Map.Entry<String, String>> pairs) {
  /** A browser sends one for each domain and path that matches, so there are never many. */
  private static final int MAX_OF_ONE_NAME = 8;

  /** The refusals that another application's cookie can cause. */
  private static final Set<Reason> UNRECOGNISED =
      Set.of(
          Reason.INVALID_CREDENTIAL,
          Reason.CREDENTIAL_EXPIRED,
          Reason.CREDENTIAL_REVOKED,
          Reason.INVALID_REFRESH_TOKEN,
          Reason.AUTHENTICATION_FAILED);

  public static SentCookies of(HttpRequest<?> request) {
    return in(request.getHeaders());
  }

  public static SentCookies in(HttpHeaders headers) {
    return parse(headers.getAll(HttpHeaders.COOKIE));
  }

  static SentCookies parse(List<String> headers) {
    return new SentCookies(
        headers.stream()
            .flatMap(header -> Stream.of(header.split(";")))
            .map(pair -> pair.split("=", 2))
            .filter(pair -> pair.length == 2)
            .map(
                pair ->
                    Map.entry(pair[0].strip(), pair[1].strip().replaceFirst("^\"(.*)\"$", "$1")))
            .filter(pair -> !pair.getValue().isEmpty())
            .toList());
  }

  public List<Secret> all(String name) {
    return pairs.stream()
        .filter(pair -> pair.getKey().equals(name))
        .map(Map.Entry::getValue)
        .distinct()
        .limit(MAX_OF_ONE_NAME)
        .map(Secret::new)
        .toList();
  }

  /** Every value of a name, with semicolons between them; null if there is none. */
  public @Nullable Secret joined(String name) {
    List<Secret> values = all(name);
    return values.isEmpty()
        ? null
        : new Secret(values.stream().map(Secret::reveal).collect(joining(";")));
  }

  /**
   * Tries each value of a name until {@code use} accepts one, or tries null if there is none. If
   * all are refused, a refusal that only a cookie of ours could cause is preferred.
   */
  public <T> T firstAccepted(String name, Function<@Nullable Secret, T> use) {
    Refusal refused = null;
    for (Secret value : all(name)) {
      try {
        return use.apply(value);
      } catch (Refusal e) {
        if (e.isOutage()) {
          throw e;
        }
        refused = preferred(refused, e);
      }
    }
    if (refused != null) {
      throw refused;
    }
    return use.apply(null);
  }

  /**
   * The result for the first of the cookie's values that is accepted, by a use that answers later.
   * Each value waits for the one before it.
   */
  public <T> CompletableFuture<T> firstAcceptedAsync(
      String name, Function<@Nullable Secret, CompletableFuture<T>> use) {
    Iterator<Secret> values = all(name).iterator();
    return values.hasNext() ? tryNext(values, null, use) : use.apply(null);
  }

  private static <T> CompletableFuture<T> tryNext(
      Iterator<Secret> values,
      @Nullable Refusal earlier,
      Function<@Nullable Secret, CompletableFuture<T>> use) {
    return use.apply(values.next())
        .exceptionallyCompose(
            failure -> {
              Throwable cause =
                  failure instanceof CompletionException ? failure.getCause() : failure;
              if (!(cause instanceof Refusal refusal) || refusal.isOutage()) {
                return CompletableFuture.failedFuture(failure);
              }
              Refusal refused = preferred(earlier, refusal);
              return values.hasNext()
                  ? tryNext(values, refused, use)
                  : CompletableFuture.failedFuture(refused);
            });
  }

  private static Refusal preferred(@Nullable Refusal earlier, Refusal later) {
    return earlier == null
            || (UNRECOGNISED.contains(earlier.reason()) && !UNRECOGNISED.contains(later.reason()))
        ? later
        : earlier;
  }

  @Override
  public String toString() {
    return "SentCookies[redacted]";
  }
}
