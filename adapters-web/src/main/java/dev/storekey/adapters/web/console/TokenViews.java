package dev.storekey.adapters.web.console;

import dev.storekey.adapters.web.http.Problem;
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

/** The views of tokens, and of the two other ways to get one. */
public final class TokenViews {
  private TokenViews() {}

  /** {@code replacing} says that the draft was sized from a legacy key's use. */
  public record Tokens(
      Offer offer,
      Page<ListCliTokens.Listed> tokens,
      Names names,
      UserId viewer,
      Draft draft,
      boolean replacing,
      @Nullable Problem problem) {
    public boolean mayRotate(CliToken token) {
      return token.holder().user().equals(viewer)
          && token.trust() == null
          && token.retiresAt() == null;
    }

    /** What it would be narrowed to; null if it has used everything, or nothing. */
    public static @Nullable Grant narrowed(CliToken token) {
      Grant used = token.observed().partOf(token.grant());
      return used.scopes().isEmpty() || used.equals(token.grant()) ? null : used;
    }

    /** The rights that it holds beyond {@code used}, in words. */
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

  /** {@code overlap} is present for a rotation. */
  public record NewToken(Frame frame, IssuedToken issued, URI server, @Nullable Duration overlap) {}

  public record DeviceCodeEntry(Frame frame, String typed, @Nullable Problem problem) {}

  /** {@code address} is the viewer's own, to compare with the terminal's. */
  public record DeviceReview(
      Offer offer,
      AnswerDeviceLogin.Review review,
      String address,
      Draft draft,
      @Nullable Problem problem) {}

  public record DeviceAnswered(Frame frame, boolean approved) {}

  public record CiTrusts(
      Offer offer,
      Page<ManageTrusts.Listed> trusts,
      Names names,
      UserId viewer,
      List<String> issuers,
      String server,
      TrustForm form,
      Draft draft,
      @Nullable Problem problem) {}
}
