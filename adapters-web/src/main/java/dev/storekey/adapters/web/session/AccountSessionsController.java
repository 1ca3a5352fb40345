package dev.storekey.adapters.web.session;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.ListAccountSessions;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.session.Renewal;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.SessionId;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/storefront/sessions")
@ExecuteOn(TaskExecutors.BLOCKING)
record AccountSessionsController(ListAccountSessions list, EndSession end) {
  @SnakeCase
  record Listing(List<Entry> sessions, @Nullable String nextCursor) {}

  @SnakeCase
  record Entry(
      String sid,
      String sub,
      @Nullable String email,
      String kind,
      boolean current,
      Instant startedAt,
      Instant renewedAt,
      Instant expiresAt,
      String address,
      String userAgent) {
    static Entry of(ListAccountSessions.Listed listed, SessionActor viewer) {
      Session session = listed.session();
      Renewal last = session.lastSeen();
      return new Entry(
          session.id().value(),
          session.holder().user().value(),
          Parse.orNull(listed.member().email(), Email::value),
          session.kind().code(),
          session.id().equals(viewer.login().session()),
          session.startedAt(),
          last.at(),
          session.expiresAt(),
          last.device().address(),
          last.device().userAgent());
    }
  }

  /** Lists everybody's live sessions in the account, newest first. */
  @Get
  Listing list(@Caller SessionActor owner, @RequestBean Paging paging) {
    Page<Entry> page = paging.read(next -> list.of(owner, next).map(each -> Entry.of(each, owner)));
    return new Listing(page.items(), Paging.cursorAfter(page));
  }

  @Delete(value = "/{sid}", consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void end(@Caller SessionActor owner, @PathVariable String sid) {
    end.anybodys(owner, new SessionId(sid));
  }
}
