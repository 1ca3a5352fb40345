package dev.storekey.adapters.web.http.problem;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import dev.storekey.adapters.web.http.context.RequestContext;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.serde.annotation.Serdeable;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * An RFC 9457 problem. Some codes add members of their own, such as {@code field}, {@code
 * missing_scopes} or {@code accounts}.
 */
@Serdeable.Serializable
public record Problem(
    int status,
    String title,
    String code,
    String detail,
    @JsonAnyGetter Map<String, Object> extensions) {

  public static Problem of(Refusal refusal) {
    HttpStatus status = Statuses.of(refusal.reason());
    return new Problem(
        status.getCode(),
        status.getReason(),
        refusal.reason().code(),
        refusal.detail(),
        refusal.extensions());
  }

  /**
   * Runs {@code attempt} and, if it is refused, renders {@code page} with the problem. This lets a
   * form show the error while keeping what the user typed.
   */
  public static MutableHttpResponse<?> shownBy(
      Supplier<MutableHttpResponse<?>> attempt, Function<Problem, MutableHttpResponse<?>> page) {
    try {
      return attempt.get();
    } catch (Refusal refusal) {
      RequestContext.current().ifPresent(context -> Refusals.note(context, refusal));
      return page.apply(of(refusal)).status(Statuses.ofPage(refusal.reason()));
    }
  }

  public boolean is(Reason reason) {
    return code.equals(reason.code());
  }

  public boolean isAboutInput() {
    return is(Reason.INVALID_REQUEST);
  }

  public boolean isAboutRevokedAccess() {
    return is(Reason.ACCESS_REVOKED);
  }

  public boolean isAboutADeletedAccount() {
    return extensions.containsKey(Account.DELETED);
  }

  /** The same problem, in other words. */
  public Problem saying(String words) {
    return new Problem(status, title, code, words, extensions);
  }

  /** The same, without the extensions, by which a page would choose words of its own. */
  public Problem sayingOnly(String words) {
    return new Problem(status, title, code, words, Map.of());
  }

  /** An extension member of the problem, as text; empty if there is no such member. */
  public String extension(String name) {
    return Objects.toString(extensions.get(name), "");
  }
}
