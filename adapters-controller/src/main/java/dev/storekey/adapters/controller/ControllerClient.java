package dev.storekey.adapters.controller;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.application.port.identity.CodeExchange;
import dev.storekey.application.port.identity.PasswordSignIn;
import dev.storekey.application.port.identity.ProviderError;
import dev.storekey.application.port.identity.ProviderTokens;
import dev.storekey.application.port.membership.Directory;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.upstream.Upstream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The client for a platform's account service, the Controller. It lists a user's memberships, and
 * signs users in by password or by authorisation code. {@code timeout} is for a whole operation,
 * however many pages that takes.
 */
public record ControllerClient(URI base, Duration timeout)
    implements Directory, PasswordSignIn, CodeExchange {
  private static final String NAME = "The Controller";

  /** The statuses with which the Controller rejects a password or a code. */
  private static final Set<Integer> REFUSED = Set.of(400, 401, 403);

  @Override
  public List<Entry> membershipsOf(Secret identityToken) {
    long deadline = System.nanoTime() + timeout.toNanos();
    Map<AccountId, Entry> entries = new LinkedHashMap<>();
    Optional<String> query = Optional.of("");
    while (query.isPresent()) {
      Answer page =
          page(
              new Upstream(NAME, Duration.ofNanos(deadline - System.nanoTime())),
              query.get(),
              identityToken);
      for (Answer item : page.list("memberships")) {
        Entry entry = entryOf(item);
        if (entries.put(entry.account(), entry) != null) {
          throw page.from().unavailable("its answer names an account twice");
        }
      }
      query = page.optional("next_cursor", cursor -> "?cursor=" + URLEncoder.encode(cursor, UTF_8));
    }
    return List.copyOf(entries.values());
  }

  @Override
  public Result signIn(String username, Secret password) {
    return tokensFrom("/account/signin", Map.of("email", username, "password", password.reveal()))
        .<Result>map(Passed::new)
        .orElseGet(Failed::new);
  }

  /** It never issues a challenge. */
  @Override
  public Result answer(Secret state, Secret answer) {
    return new Failed();
  }

  @Override
  public ProviderTokens redeem(Secret code, String redirectUri, Secret verifier) {
    return tokensFrom(
            "/account/sso",
            Map.of(
                "code",
                code.reveal(),
                "redirect_uri",
                redirectUri,
                "code_verifier",
                verifier.reveal()))
        .orElseThrow(ProviderError::unexplained);
  }

  private Answer page(Upstream controller, String query, Secret token) {
    Upstream.Reply reply =
        controller.send(
            HttpRequest.newBuilder(Upstream.under(base, "/account/memberships" + query))
                .header("Authorization", "Bearer " + token.reveal())
                .build());
    if (reply.status() == HttpURLConnection.HTTP_UNAUTHORIZED) {
      throw Reason.INVALID_CREDENTIAL.because(
          "The Controller does not accept the identity token. Sign in again.");
    }
    return Answer.of(controller, reply);
  }

  private static Entry entryOf(Answer item) {
    return new Entry(
        item.get("account_id", AccountId::new),
        item.get("system_account_id", SystemAccountId::new),
        item.get("cell_id", CellId::new),
        item.get("role", Role::recognise),
        // With no status it is active. Any other status, such as suspended, is treated as pending.
        item.optional("status", "ACTIVE"::equals).orElse(true)
            ? MembershipStatus.ACTIVE
            : MembershipStatus.PENDING);
  }

  private Optional<ProviderTokens> tokensFrom(String path, Map<String, String> fields) {
    Upstream controller = new Upstream(NAME, timeout);
    Upstream.Reply reply =
        controller.send(
            Upstream.postJson(Upstream.under(base, path), Answer.bodyOf(fields)).build());
    if (REFUSED.contains(reply.status())) {
      return Optional.empty();
    }
    Answer answer = Answer.of(controller, reply);
    return Optional.of(
        new ProviderTokens(
            answer.get("access_token", Secret::new),
            answer.optional("id_token", Secret::new).orElse(null)));
  }
}
