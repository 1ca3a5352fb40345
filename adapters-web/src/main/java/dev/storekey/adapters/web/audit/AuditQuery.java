package dev.storekey.adapters.web.audit;

import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditFilter;
import io.micronaut.core.annotation.Introspected;
import io.micronaut.http.annotation.QueryValue;
import org.jspecify.annotations.Nullable;

/** The query parameters that filter the audit trail. */
@Introspected
public record AuditQuery(
    @QueryValue @Nullable String actor,
    @QueryValue @Nullable String action,
    @QueryValue @Nullable String since,
    @QueryValue @Nullable String until) {

  public AuditFilter filter() {
    AuditFilter anyActor =
        new AuditFilter(
            null,
            Parse.orNull(action, Action::parse),
            Parse.orNull(since, text -> Parse.time("since", text)),
            Parse.orNull(until, text -> Parse.time("until", text)),
            null);
    return actor == null ? anyActor : anyActor.by("actor", actor);
  }
}
