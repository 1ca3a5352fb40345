package dev.storekey.adapters.web.console.page;

import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.context.RequestContext;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.domain.shared.Reason;
import org.jspecify.annotations.Nullable;

/** The page for a refusal. It has no layout if nobody is signed in. */
public record ErrorPage(@Nullable PageLayout layout, Problem problem) {
  public String title() {
    if (problem.isAboutADeletedAccount()) {
      return "Workspace deleted";
    }
    if (needsOwnProvider()) {
      return "Use your company's sign-in";
    }
    if (isShutOut()) {
      return "Workspace suspended";
    }
    return switch (problem.status()) {
      case 403 -> "You cannot do that here";
      case 404 -> "Not found";
      case 405 -> "Nothing to show";
      default -> problem.status() >= 500 ? "Something is not answering" : "That did not work";
    };
  }

  /**
   * Whether the account is suspended or requires its own provider. Every page is then this one, so
   * it must offer a way out.
   */
  public boolean isShutOut() {
    return layout == null && (problem.is(Reason.ACCOUNT_SUSPENDED) || needsOwnProvider());
  }

  public boolean needsOwnProvider() {
    return problem.is(Reason.SSO_REQUIRED);
  }

  public boolean isOfAStore() {
    return RequestContext.current()
        .flatMap(context -> context.page().cookie())
        .filter(Cookies.STORE::equals)
        .isPresent();
  }

  /** Whether it is about an invite that is for somebody else. */
  public boolean needsAnotherPerson() {
    return problem.is(Reason.NOT_A_MEMBER) && Links.inviteIn(Links.here()).isPresent();
  }

  /** Whether the person might be let in from another of their workspaces. */
  public boolean offersSwitch() {
    return !isOfAStore()
        && (isShutOut()
            || (layout != null
                && !layout.isKey()
                && problem.status() == 403
                && !needsAnotherPerson()));
  }
}
