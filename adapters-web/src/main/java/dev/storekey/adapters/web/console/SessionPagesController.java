package dev.storekey.adapters.web.console;

import dev.storekey.adapters.web.http.Caller;
import dev.storekey.adapters.web.http.Form;
import dev.storekey.adapters.web.http.Paging;
import dev.storekey.adapters.web.http.WebPage;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.ListSessions;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.shared.SessionId;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.RequestBean;

@WebPage
@Controller("/sessions")
final class SessionPagesController {
  private final ListSessions sessions;
  private final EndSession end;

  SessionPagesController(ListSessions sessions, EndSession end) {
    this.sessions = sessions;
    this.end = end;
  }

  @Get
  HttpResponse<?> page(@Caller SessionActor actor, @RequestBean Paging paging) {
    return Html.of(
        new Views.ActiveSessions(
            new Frame(actor), actor.login().session(), sessions.of(actor, paging.request())));
  }

  @Post
  HttpResponse<?> revoke(@Caller SessionActor actor, @Body Form form) {
    end.own(actor, new SessionId(form.text("sid")));
    return Html.goTo("/sessions");
  }
}
