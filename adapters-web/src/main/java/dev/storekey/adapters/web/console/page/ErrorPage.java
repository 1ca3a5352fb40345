package dev.storekey.adapters.web.console.page;

import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.context.RequestContext;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.domain.shared.Reason;
import org.jspecify.annotations.Nullable;

/** The page for a refusal. It has no layout if nobody is signed in. */
public record ErrorPage(@Nullable PageLayout layout, Problem problem) {
  /**
   * The logout address, if the account is suspended or requires its own provider. Every page is
   * then this error, so it must offer a way out. Otherwise null.
   */
  public @Nullable String logoutPath() {
    boolean ofStore =
        RequestContext.current()
            .flatMap(RequestContext::pageCookie)
            .filter(Cookies.STORE::equals)
            .isPresent();
    return layout != null || !(problem.is(Reason.ACCOUNT_SUSPENDED) || needsOwnProvider())
        ? null
        : ofStore ? "/store/logout" : "/logout";
  }

  public boolean needsOwnProvider() {
    return problem.is(Reason.SSO_REQUIRED);
  }
}
