package dev.storekey.adapters.web.console.login;

import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.http.config.Origins;
import dev.storekey.application.session.StartConsoleSession;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ReturnAddress;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.MutableHttpResponse;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a sign-in ends: at a page of the console, or in the platform's own app.
 *
 * @param next how the login pages' links and forms carry it
 * @param app null for a page of the console, which {@code next} then is
 * @param account the workspace that the app has asked for, if any
 */
public record Destination(String next, @Nullable ReturnAddress app, @Nullable AccountId account) {
  private static final String APP = "app ";

  public static Destination page(@Nullable String asked) {
    return new Destination(Links.returnTo(asked), null, null);
  }

  public static Destination app(ReturnAddress address, @Nullable AccountId account) {
    return new Destination(
        APP + address.value() + (account == null ? "" : " " + account.value()), address, account);
  }

  /** Anybody can write a {@code next}, so an app's origin is judged each time. */
  static Destination of(@Nullable String next, Origins origins) {
    if (next == null || !next.startsWith(APP)) {
      return page(next);
    }
    String[] parts = next.substring(APP.length()).split(" ", 2);
    return app(origins.returnAddress(parts[0]), parts.length == 1 ? null : new AccountId(parts[1]));
  }

  Optional<Secret> invite() {
    return Links.inviteIn(next);
  }

  StartConsoleSession.Aim aim() {
    return new StartConsoleSession.Aim(account, invite().isPresent());
  }

  /** An invite may end in the app too. */
  boolean mayBeApp() {
    return app != null || invite().isPresent();
  }

  /** A page whose form leads here. */
  public MutableHttpResponse<?> pageOf(Record view) {
    return app == null ? Html.of(view) : Html.leadingAway(view);
  }
}
