package dev.storekey.adapters.web.console.token;

import dev.storekey.adapters.web.console.page.ActorNames;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.port.Page;
import dev.storekey.application.token.AnswerDeviceLogin;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.token.ManageTrusts;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The views for CLI tokens, device logins and CI trusts. */
public final class TokenViews {
  private TokenViews() {}

  /**
   * The token list. {@code replacing} is true if the form was prefilled from a legacy key's use.
   */
  public record Tokens(
      GrantChoices choices,
      Page<ListCliTokens.Listed> tokens,
      ActorNames names,
      UserId viewer,
      GrantForm grantForm,
      boolean replacing,
      @Nullable Problem problem) {
    public boolean mayRotate(CliToken token) {
      return token.holder().user().equals(viewer)
          && token.trust() == null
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

  /** A token that was just issued. {@code overlap} is null unless it came from a rotation. */
  public record NewToken(
      PageLayout layout, IssuedToken issued, URI server, @Nullable Duration overlap) {}

  public record DeviceCodeEntry(PageLayout layout, String typed, @Nullable Problem problem) {}

  /** The approval page. {@code address} is the viewer's IP address, to compare with the CLI's. */
  public record DeviceReview(
      GrantChoices choices,
      AnswerDeviceLogin.Review review,
      String address,
      GrantForm grantForm,
      @Nullable Problem problem) {}

  public record DeviceAnswered(PageLayout layout, boolean approved) {}

  public record CiTrusts(
      GrantChoices choices,
      Page<ManageTrusts.Listed> trusts,
      ActorNames names,
      UserId viewer,
      List<String> issuers,
      String server,
      TrustForm form,
      GrantForm grantForm,
      @Nullable Problem problem) {}
}
