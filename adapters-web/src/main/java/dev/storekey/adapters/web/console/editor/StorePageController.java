package dev.storekey.adapters.web.console.editor;

import dev.storekey.adapters.web.console.login.Destination;
import dev.storekey.adapters.web.console.login.LoginFlow;
import dev.storekey.adapters.web.console.login.LoginOptions;
import dev.storekey.adapters.web.console.login.LoginViews;
import dev.storekey.adapters.web.console.page.ErrorPages;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.gate.LeavesAccount;
import dev.storekey.adapters.web.http.input.ClientDevice;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.StartStoreSession;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.ShopDomain;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import jakarta.annotation.security.PermitAll;
import org.jspecify.annotations.Nullable;

/** The editor for a user who is signed in to a single shop rather than to the console. */
@WebPage(Cookies.STORE)
@Controller(StorePageController.PATH)
record StorePageController(
    EditorPages pages,
    EditorActions actions,
    StartStoreSession start,
    EndSession end,
    LoginOptions options,
    Cookies cookies) {
  static final String PATH = "/store";

  @Get
  HttpResponse<?> page(@Caller StoreActor actor, @RequestBean EditorPages.Query query) {
    return pages.show(
        EditorContext.of(actor, PATH, actor.binding().domain(), query.theme()), query);
  }

  /**
   * Takes the shop from the form's URL rather than the session, since another tab may have signed
   * in to a different shop after the form was rendered.
   */
  @Post
  HttpResponse<?> act(
      @Caller StoreActor actor,
      @QueryValue String shop,
      @QueryValue @Nullable String theme,
      @Body Form form) {
    return actions.act(EditorContext.of(actor, PATH, new ShopDomain(shop), theme), form);
  }

  @Get("/fields")
  HttpResponse<?> fields(@Caller StoreActor actor) {
    return pages.fields(EditorContext.of(actor, PATH, actor.binding().domain(), null));
  }

  @Get("/publication")
  HttpResponse<?> publication(@Caller StoreActor actor, @QueryValue @Nullable String theme) {
    return pages.publication(EditorContext.of(actor, PATH, actor.binding().domain(), theme));
  }

  @PermitAll
  @Get("/login")
  HttpResponse<?> loginPage(@QueryValue @Nullable String why) {
    return login("", "", ErrorPages.explain(why));
  }

  @PermitAll
  @Post("/login")
  HttpResponse<?> logIn(@Body Form form, @ClientDevice Device device) {
    return Problem.shownBy(
        () ->
            Html.goTo(PATH)
                .cookie(
                    cookies.of(
                        Cookies.STORE,
                        start.start(
                            LoginFlow.proofIn(form),
                            Parse.orNull(form.optional("shop"), ShopDomain::new),
                            device))),
        problem -> login(form.text("email"), form.text("shop"), problem));
  }

  @LeavesAccount
  @Post("/logout")
  HttpResponse<?> logOut(@Caller StoreActor actor) {
    end.current(actor);
    return Html.goTo(PATH + "/login").cookie(cookies.cleared(Cookies.STORE));
  }

  private MutableHttpResponse<?> login(String email, String shop, @Nullable Problem problem) {
    return Html.of(
        new LoginViews.Login(
            options, PATH + "/login", Destination.page(null), email, shop, problem));
  }
}
