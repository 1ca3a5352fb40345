package dev.storekey.adapters.web.session;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.ListSessions;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.session.Session;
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

@Controller("/api/v1/storefront/auth/sessions")
@ExecuteOn(TaskExecutors.BLOCKING)
record OwnSessionsController(ListSessions list, EndSession end) {
  @SnakeCase
  record SessionList(List<SessionEntry> sessions, @Nullable String nextCursor) {}

  @SnakeCase
  record SessionEntry(
      String sid,
      String kind,
      boolean current,
      Instant startedAt,
      Instant expiresAt,
      String address,
      String userAgent) {

    static SessionEntry of(Session session, SessionActor viewer) {
      return new SessionEntry(
          session.id().value(),
          session.kind().code(),
          session.id().equals(viewer.login().session()),
          session.startedAt(),
          session.expiresAt(),
          session.device().address(),
          session.device().userAgent());
    }
  }

  /** Lists the caller's live sessions in this account, newest first. */
  @Get
  SessionList listSessions(@Caller SessionActor actor, @RequestBean Paging paging) {
    Page<SessionEntry> page =
        paging.read(next -> list.of(actor, next).map(session -> SessionEntry.of(session, actor)));
    return new SessionList(page.items(), Paging.cursorAfter(page));
  }

  /** Ends one of the caller's sessions. */
  @Delete(value = "/{sid}", consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void endSession(@Caller SessionActor actor, @PathVariable String sid) {
    end.own(actor, new SessionId(sid));
  }
}
