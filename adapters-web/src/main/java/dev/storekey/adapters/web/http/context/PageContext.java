package dev.storekey.adapters.web.http.context;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is known of a request for an HTML page, beyond what is known of every request. */
public final class PageContext {
  private @Nullable String cookie;
  private @Nullable Viewer viewer;
  private @Nullable String message;

  PageContext() {}

  /**
   * What every signed-in page shows, beyond its actor.
   *
   * @param hasNoUseForShops whether they are the platform's staff, in a workspace with no shop
   */
  public record Viewer(
      String accountName,
      boolean operator,
      boolean support,
      boolean hasNoUseForShops,
      boolean hasLegacyKeys,
      boolean scimTokenOrphaned,
      boolean gainsBySigningIn) {}

  /** Present if this thread is rendering a signed-in page. */
  public static Optional<Viewer> currentViewer() {
    return RequestContext.current().map(context -> context.page().viewer);
  }

  public void setViewer(Viewer signedIn) {
    viewer = signedIn;
  }

  /** Marks the request as one for a page. */
  public void authenticatedBy(String cookie) {
    this.cookie = cookie;
  }

  /**
   * The name of the cookie that authenticates this request; empty unless it is for an HTML page.
   */
  public Optional<String> cookie() {
    return Optional.ofNullable(cookie);
  }

  /**
   * Has the reply set the cookie that carries a message to the next page. The empty text clears it.
   */
  public void leaveMessage(String value) {
    message = value;
  }

  Optional<String> message() {
    return Optional.ofNullable(message);
  }
}
