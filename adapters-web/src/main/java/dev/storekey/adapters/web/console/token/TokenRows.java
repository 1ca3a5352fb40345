package dev.storekey.adapters.web.console.token;

import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list of tokens, with what the viewer may do to each.
 *
 * @param page where the list is shown, and so where to go after a revocation
 */
public record TokenRows(
    Page<ListCliTokens.Listed> tokens, TokenHolders holders, UserId viewer, String page) {
  public static TokenRows of(
      Page<ListCliTokens.Listed> tokens, SessionActor viewer, ReadAccount account, String page) {
    return new TokenRows(
        tokens,
        TokenHolders.of(
            tokens,
            person -> account.nameOf(viewer, person),
            service -> account.nameOf(viewer, service)),
        viewer.login().user(),
        page);
  }

  /** Whether to offer a rotation. A token that is being replaced already is offered none. */
  public boolean mayRotate(CliToken token) {
    return token.isReplaceableBy(viewer)
        && token.trust() == null
        && token.app() == null
        && token.retiresAt() == null;
  }

  /** The part of the token's grant that has been used; null if that is all of it, or none. */
  public static @Nullable Grant narrowed(CliToken token) {
    Grant used = token.observed().partOf(token.grant());
    return used.scopes().isEmpty() || used.equals(token.grant()) ? null : used;
  }

  /** Describes the scopes and shops that the token holds beyond {@code used}. */
  public static String unused(CliToken token, Grant used) {
    List<String> rights =
        new ArrayList<>(Scope.namesOf(token.observed().unusedScopesOf(token.grant())));
    if (token.grant().shops() instanceof ShopSet.Listed listed) {
      listed.domains().stream()
          .filter(shop -> !used.shops().contains(shop))
          .sorted()
          .forEach(shop -> rights.add(shop.value()));
    } else if (!used.shops().equals(ShopSet.ALL)) {
      rights.add("any shop but " + String.join(", ", used.shops().names()));
    }
    return String.join(", or ", rights);
  }
}
