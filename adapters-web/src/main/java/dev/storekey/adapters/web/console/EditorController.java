package dev.storekey.adapters.web.console;

import dev.storekey.adapters.web.http.Caller;
import dev.storekey.adapters.web.http.Form;
import dev.storekey.adapters.web.http.WebPage;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.shared.ShopDomain;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import org.jspecify.annotations.Nullable;

@WebPage
@Controller(EditorController.PATH)
final class EditorController {
  static final String PATH = "/editor";

  private final EditorPages pages;
  private final EditorActions actions;

  EditorController(EditorPages pages, EditorActions actions) {
    this.pages = pages;
    this.actions = actions;
  }

  @Get
  HttpResponse<?> page(
      @Caller Actor actor,
      @QueryValue @Nullable String shop,
      @RequestBean EditorPages.Query query) {
    return shop == null
        ? Html.goTo(Links.HOME)
        : pages.show(desk(actor, shop, query.theme()), query);
  }

  @Post
  HttpResponse<?> act(
      @Caller Actor actor,
      @QueryValue String shop,
      @QueryValue @Nullable String theme,
      @Body Form form) {
    return actions.act(desk(actor, shop, theme), form);
  }

  @Get("/fields")
  HttpResponse<?> fields(@Caller Actor actor, @QueryValue String shop) {
    return pages.fields(desk(actor, shop, null));
  }

  @Get("/publication")
  HttpResponse<?> publication(
      @Caller Actor actor, @QueryValue String shop, @QueryValue @Nullable String theme) {
    return pages.publication(desk(actor, shop, theme));
  }

  private static Desk desk(Actor actor, String shop, @Nullable String theme) {
    return Desk.of(actor, PATH, new ShopDomain(shop), theme);
  }
}
