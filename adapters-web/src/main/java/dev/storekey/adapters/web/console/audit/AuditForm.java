package dev.storekey.adapters.web.console.audit;

import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditFilter;
import io.micronaut.core.annotation.Introspected;
import io.micronaut.http.annotation.QueryValue;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The filters of the audit page, as the user typed them. {@code from} and {@code to} are days, and
 * both are inclusive.
 *
 * @param zone that of the days, which the page's script fills in. It is UTC otherwise.
 */
@Introspected
public record AuditForm(
    @QueryValue(defaultValue = "") String actor,
    @QueryValue(defaultValue = "") String action,
    @QueryValue(defaultValue = "") String from,
    @QueryValue(defaultValue = "") String to,
    @QueryValue(defaultValue = "") String zone) {
  /** The filters that are set, by their parameters' names. */
  public Map<String, String> fields() {
    Map<String, String> fields =
        new TreeMap<>(
            Map.of("actor", actor, "action", action, "from", from, "to", to, "zone", fixedZone()));
    fields.values().removeIf(String::isEmpty);
    return fields;
  }

  /** The zone in which the page must show its times; empty if that may be the browser's. */
  public String fixedZone() {
    return from.isEmpty() && to.isEmpty()
        ? ""
        : ZoneId.getAvailableZoneIds().contains(zone) ? zone : "UTC";
  }

  public String link(@Nullable String cursor) {
    return Links.to(withFilters("/audit"), "cursor", cursor);
  }

  /** The same filters, for another actor. */
  public String linkTo(String actorId) {
    return new AuditForm(actorId, action, from, to, zone).link(null);
  }

  /** The URL that downloads the events of this account which match these filters. */
  public String exportLink(String account, String format) {
    return withFilters(Links.to("/audit/export", "account", account, "format", format));
  }

  AuditFilter filter() {
    AuditFilter anyActor =
        new AuditFilter(
            null,
            action.isEmpty() ? null : Action.parse(action),
            from.isEmpty() ? null : startOf("From", from, 0),
            to.isEmpty() ? null : startOf("To", to, 1),
            null);
    return actor.isBlank() ? anyActor : anyActor.by("Who", actor.strip());
  }

  private Instant startOf(String field, String day, int daysLater) {
    return LocalDate.ofInstant(Parse.time(field, day + "T00:00:00Z"), ZoneOffset.UTC)
        .plusDays(daysLater)
        .atStartOfDay(ZoneId.of(fixedZone()))
        .toInstant();
  }

  private String withFilters(String path) {
    return Links.to(
        path,
        fields().entrySet().stream()
            .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
            .toArray(String[]::new));
  }
}
