package dev.storekey.adapters.web.console.token;

import dev.storekey.adapters.web.console.page.ActorNames;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.app.DecideOnApps;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.token.AnswerDeviceLogin;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.application.token.ManageTrusts;
import dev.storekey.domain.shared.UserId;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The views for CLI tokens, apps, device logins and CI trusts. */
public final class TokenViews {
  private TokenViews() {}

  /**
   * The token list. {@code replacing} is true if the form was prefilled from a legacy key's use.
   */
  public record Tokens(
      GrantChoices choices,
      TokenRows rows,
      GrantForm grantForm,
      boolean replacing,
      @Nullable Problem problem) {}

  /** A token that was just issued. {@code overlap} is null unless it came from a rotation. */
  public record NewToken(
      PageLayout layout, IssuedToken issued, String server, @Nullable Duration overlap) {}

  /**
   * The apps that are connected.
   *
   * @param mcp the address to give an agent
   * @param known for an owner, the apps that they can decide on
   * @param asked one that they have looked up
   */
  public record Apps(
      PageLayout layout,
      TokenRows rows,
      String mcp,
      List<DecideOnApps.Entry> known,
      DecideOnApps.@Nullable Entry asked,
      @Nullable Problem problem) {}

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
