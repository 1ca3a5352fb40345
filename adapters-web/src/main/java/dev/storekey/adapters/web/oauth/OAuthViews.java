package dev.storekey.adapters.web.oauth;

import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.console.token.GrantChoices;
import dev.storekey.adapters.web.console.token.GrantForm;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.app.AnswerApp;
import dev.storekey.domain.policy.RedirectUri;
import org.jspecify.annotations.Nullable;

/** The pages that an app sends a person to. */
public final class OAuthViews {
  private OAuthViews() {}

  /** Asks what an app may do. */
  public record Consent(
      GrantChoices choices,
      AnswerApp.Review review,
      GrantForm grantForm,
      @Nullable Problem problem) {
    public String path() {
      return Links.to(ConsentController.PATH, "request", review.id());
    }

    /** Who gets the code, in words. */
    public String destination() {
      RedirectUri to = review.request().redirect();
      return to.isLoopback() ? "a program on this computer (" + to.host() + ")" : to.host();
    }
  }

  /** Says what is wrong with a request, and lets the person take that back to its app. */
  public record FaultyRequest(Problem problem, String host, String link) {}
}
