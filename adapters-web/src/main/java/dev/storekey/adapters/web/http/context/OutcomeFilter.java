package dev.storekey.adapters.web.http.context;

import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.domain.access.RefusalNotes;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.Text;
import io.micronaut.core.annotation.Order;
import io.micronaut.http.BasicHttpAttributes;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpHeaders;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Filter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.web.router.RouteAttributes;
import io.micronaut.web.router.RouteMatch;
import java.util.List;
import java.util.Map;

/** Passes each of the framework's responses to {@link Outcomes}. */
@ServerFilter(Filter.MATCH_ALL_PATTERN)
@Order(-100)
record OutcomeFilter(Outcomes outcomes, Cookies cookies) {
  @ResponseFilter
  void finish(HttpRequest<?> request, MutableHttpResponse<?> response) {
    RequestContext context = RequestContext.of(request);
    context.refusal().ifPresent(refusal -> context.refuse(withPathOf(request, context, refusal)));
    MutableHttpHeaders headers = response.getHeaders();
    // Send the renewed cookie, unless the route set it itself (logout, or switching account).
    context
        .renewed()
        .filter(
            cookie ->
                headers.getAll(HttpHeaders.SET_COOKIE).stream()
                    .noneMatch(set -> set.startsWith(cookie.getName() + "=")))
        .ifPresent(response::cookie);
    context.page().message().map(cookies::ofMessage).ifPresent(response::cookie);
    outcomes.finish(
        context,
        request.getMethod(),
        BasicHttpAttributes.getUriTemplate(request).orElse(Outcomes.NONE),
        response.code(),
        (name, value) -> {
          if (!headers.contains(name)) {
            headers.add(name, value);
          }
        });
  }

  /** Notes the shop that the path names, and the account if a service key is asking. */
  private static Refusal withPathOf(
      HttpRequest<?> request, RequestContext context, Refusal refusal) {
    Map<String, Object> path =
        RouteAttributes.getRouteMatch(request).map(RouteMatch::getVariableValues).orElse(Map.of());
    ShopDomain shop =
        path.getOrDefault("shop", path.get("domain")) instanceof String text
            ? ShopDomain.tryParse(text).orElse(null)
            : null;
    Refusal noted = RefusalNotes.asked(refusal, List.of(), shop);
    return context.serviceKey() != null && path.get("account_id") instanceof String account
        ? noted.noting(RefusalNotes.ACCOUNT, Text.clipped(account, Text.NAME_LENGTH))
        : noted;
  }
}
