package dev.storekey.adapters.web.console.editor;

import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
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
record EditorController(EditorPages pages, EditorActions actions) {
  static final String PATH = "/editor";

  @Get
  HttpResponse<?> page(
      @Caller Actor actor,
      @QueryValue @Nullable String shop,
      @RequestBean EditorPages.Query query) {
    return shop == null
        ? Html.goTo(Links.HOME)
        : pages.show(context(actor, shop, query.theme()), query);
  }

  @Post
  HttpResponse<?> act(
      @Caller Actor actor,
      @QueryValue String shop,
      @QueryValue @Nullable String theme,
      @Body Form form) {
    return actions.act(context(actor, shop, theme), form);
  }

  @Get("/fields")
  HttpResponse<?> fields(@Caller Actor actor, @QueryValue String shop) {
    return pages.fields(context(actor, shop, null));
  }

  @Get("/publication")
  HttpResponse<?> publication(
      @Caller Actor actor, @QueryValue String shop, @QueryValue @Nullable String theme) {
    return pages.publication(context(actor, shop, theme));
  }

  private static EditorContext context(Actor actor, String shop, @Nullable String theme) {
    return EditorContext.of(actor, PATH, new ShopDomain(shop), theme);
  }
}
