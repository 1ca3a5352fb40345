package dev.storekey.adapters.web.audit;

import dev.storekey.adapters.web.http.Given;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditFilter;
import io.micronaut.core.annotation.Introspected;
import io.micronaut.http.annotation.QueryValue;
import org.jspecify.annotations.Nullable;

/** The filters of the trail. */
@Introspected
public record AuditQuery(
    @QueryValue @Nullable String actor,
    @QueryValue @Nullable String action,
    @QueryValue @Nullable String since,
    @QueryValue @Nullable String until) {

  public AuditFilter filter() {
    return new AuditFilter(
        Given.orNull(actor, text -> Given.as("actor", text, ActorId::parse)),
        Given.orNull(action, Action::parse),
        Given.orNull(since, text -> Given.time("since", text)),
        Given.orNull(until, text -> Given.time("until", text)));
  }
}
