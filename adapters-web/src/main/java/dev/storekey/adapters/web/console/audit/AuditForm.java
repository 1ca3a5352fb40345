package dev.storekey.adapters.web.console.audit;

import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditFilter;
import io.micronaut.core.annotation.Introspected;
import io.micronaut.http.annotation.QueryValue;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The filters of the audit page, as the user typed them. {@code from} and {@code to} are dates in
 * UTC, and both are inclusive.
 */
@Introspected
public record AuditForm(
    @QueryValue(defaultValue = "") String actor,
    @QueryValue(defaultValue = "") String action,
    @QueryValue(defaultValue = "") String from,
    @QueryValue(defaultValue = "") String to) {

  public String link(@Nullable String cursor) {
    return Links.to(
        "/audit", "actor", actor, "action", action, "from", from, "to", to, "cursor", cursor);
  }

  /** The URL that downloads the events of this account which match these filters. */
  public String exportLink(String account, String format) {
    return Links.to(
        "/audit/export",
        "account",
        account,
        "format",
        format,
        "actor",
        actor,
        "action",
        action,
        "from",
        from,
        "to",
        to);
  }

  AuditFilter filter() {
    AuditFilter anyActor =
        new AuditFilter(
            null,
            action.isEmpty() ? null : Action.parse(action),
            from.isEmpty() ? null : Parse.time("From", from + "T00:00:00Z"),
            to.isEmpty() ? null : Parse.time("To", to + "T00:00:00Z").plus(Duration.ofDays(1)),
            null);
    return actor.isBlank() ? anyActor : anyActor.by("Who", actor.strip());
  }
}
