package dev.storekey.adapters.web.audit;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.audit.ReadAuditTrail;
import dev.storekey.application.port.paging.Page;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.Verdict;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/storefront/audit")
@ExecuteOn(TaskExecutors.BLOCKING)
record AuditController(ReadAuditTrail trail) {
  @SnakeCase
  record Event(
      long seq,
      Instant at,
      @Nullable String actorId,
      String source,
      String action,
      String target,
      @Nullable String jti,
      String hash,
      @Nullable String actorDisplay,
      @Nullable String targetDisplay,
      @Nullable String clientId,
      @Nullable String onBehalfOf) {

    static Event of(AuditEntry entry) {
      return new Event(
          entry.seq(),
          entry.at(),
          entry.actorId(),
          entry.source(),
          entry.action(),
          entry.target(),
          entry.jti(),
          entry.hash(),
          entry.names().actor(),
          entry.names().target(),
          entry.clientId(),
          entry.onBehalfOf());
    }
  }

  @SnakeCase
  record EventList(List<Event> events, @Nullable String nextCursor) {}

  @SnakeCase
  record Verification(boolean intact, @Nullable String head, @Nullable Long firstBadSeq) {}

  @Get
  EventList list(
      @Caller SessionActor owner, @RequestBean AuditQuery query, @RequestBean Paging paging) {
    Page<Event> page = paging.read(next -> trail.list(owner, query.filter(), next).map(Event::of));
    return new EventList(page.items(), Paging.cursorAfter(page));
  }

  @Get("/verify")
  Verification verify(@Caller SessionActor owner, @QueryValue @Nullable String head) {
    Verdict verdict = trail.verify(owner, head);
    return new Verification(verdict.isIntact(), verdict.head(), verdict.firstBadSeq());
  }

  @Get(value = "/export", produces = MediaType.ALL)
  HttpResponse<InputStream> export(
      @Caller SessionActor owner,
      @RequestBean AuditQuery query,
      @QueryValue(defaultValue = "jsonl") String format) {
    return Export.parse(format)
        .reply(owner.tenant().accountId(), trail.export(owner, query.filter()));
  }
}
