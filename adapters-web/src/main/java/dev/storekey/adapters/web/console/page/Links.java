package dev.storekey.adapters.web.console.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.token.CliToken;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.context.ServerRequestContext;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds and checks links to the console's pages. */
public final class Links {
  public static final String INVITE = "/invite?token=";

  public static final String HOME = "/shops";

  /** Matches a console page with a simple query, which cannot be parsed as another site's URL. */
  private static final Pattern CONSOLE_PAGE =
      Pattern.compile(
          "/(accounts|apps|audit|device|editor|invite|legacy|oauth/consent|operator(/(account|invites|legacy|mail|people|roles|tokens|trail|webhooks))?|requests|sessions|shops|team(/(member|roles|service-accounts?|sessions|sso))?|tokens|trusts|workspace(/rules)?)(\\?([\\w=&.:*+-]|%\\p{XDigit}{2})*+)?");

  private static final int MAX_LENGTH = 600;

  private Links() {}

  /**
   * Builds a link. {@code parameters} alternates names and values; a parameter whose value is null
   * or empty is left out.
   */
  public static String to(String path, @Nullable String... parameters) {
    StringJoiner query =
        new StringJoiner("&", path.contains("?") ? "&" : "?", "").setEmptyValue("");
    for (int i = 0; i < parameters.length; i += 2) {
      String value = parameters[i + 1];
      if (value != null && !value.isEmpty()) {
        query.add(parameters[i] + "=" + URLEncoder.encode(value, UTF_8));
      }
    }
    return path + query;
  }

  public static String to(ServiceAccountId service) {
    return to("/team/service-account", "id", service.value());
  }

  /** The page that a token belongs on. */
  public static String to(CliToken token) {
    return token
        .holder()
        .serviceAccount()
        .map(Links::to)
        .orElse(token.app() == null ? "/tokens" : "/apps");
  }

  public static String to(DeployRequest request) {
    return to("/editor", "shop", request.domain().value(), "request", request.id());
  }

  public static String invite(PublicUrl server, Secret token) {
    return server.value() + INVITE + token.reveal();
  }

  /** The invite token in {@code next}, if {@code next} is an invite link. */
  public static Optional<Secret> inviteIn(String next) {
    return next.startsWith(INVITE)
        ? Optional.of(new Secret(next.substring(INVITE.length()).replaceFirst("&.*", "")))
        : Optional.empty();
  }

  /**
   * Where to go after login: the requested URL if it is a console page, otherwise the home page.
   */
  public static String returnTo(@Nullable String asked) {
    return asked != null && asked.length() <= MAX_LENGTH && CONSOLE_PAGE.matcher(asked).matches()
        ? asked
        : HOME;
  }

  /** Whether the page that is being rendered is the reply to a form. */
  public static boolean isPosted() {
    return ServerRequestContext.currentRequest()
        .filter(request -> request.getMethod() == HttpMethod.POST)
        .isPresent();
  }

  /** The page that is being rendered, to come back to. */
  public static String here() {
    return ServerRequestContext.currentRequest().map(Links::pageOf).orElse(HOME);
  }

  /** The page that a request is for, or whose form it is from. */
  static String pageOf(HttpRequest<?> request) {
    String referrer = request.getHeaders().get(HttpHeaders.REFERER);
    return returnTo(
        request.getMethod() == HttpMethod.POST && referrer != null
            ? referrer.replaceFirst("^https?://[^/]*", "")
            : request.getUri().toString());
  }
}
