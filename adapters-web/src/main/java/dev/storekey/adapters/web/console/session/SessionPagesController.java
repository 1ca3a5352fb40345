package dev.storekey.adapters.web.console.session;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.application.session.EndOtherSessions;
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
record SessionPagesController(ListSessions sessions, EndSession end, EndOtherSessions others) {
  @Get
  HttpResponse<?> page(@Caller SessionActor actor, @RequestBean Paging paging) {
    return Html.of(
        new ActiveSessions(
            new PageLayout(actor),
            actor.login().session(),
            paging.read(next -> sessions.of(actor, next))));
  }

  @Post
  HttpResponse<?> revoke(@Caller SessionActor actor, @Body Form form) {
    end.own(actor, new SessionId(form.text("sid")));
    return Done.SESSION_ENDED.shownAt("/sessions");
  }

  @Post("/others")
  HttpResponse<?> endOthers(@Caller SessionActor actor) {
    others.of(actor);
    return Done.OTHER_SESSIONS_ENDED.shownAt("/sessions");
  }
}
