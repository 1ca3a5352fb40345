package dev.storekey.adapters.web.console.operator;

import dev.storekey.adapters.web.console.audit.EventRow;
import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.console.page.UsageChart;
import dev.storekey.adapters.web.console.team.TeamViews;
import dev.storekey.adapters.web.console.token.TokenHolders;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.legacy.SurveyLegacyKeys;
import dev.storekey.application.mail.ReadMailState;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.webhook.ReadWebhookState;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.audit.SkippedWebhook;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.mail.Notice;
import dev.storekey.domain.shared.AccountId;
import org.jspecify.annotations.Nullable;

/** The views of the operator's pages. */
public final class OperatorViews {
  private OperatorViews() {}

  /**
   * The accounts that match a query.
   *
   * @param asPerson links to the same search among people, if the query may be an address
   * @param deleted whether the query is the id of a deleted account
   */
  public record Search(
      PageLayout layout,
      String query,
      Page<Account> accounts,
      @Nullable String asPerson,
      boolean deleted) {}

  /** {@code found} is null until there is a query. */
  public record People(
      PageLayout layout,
      String query,
      @Nullable Page<Membership> found,
      @Nullable Problem problem) {}

  public record AccountTokens(
      PageLayout layout,
      Account account,
      Page<ListCliTokens.Listed> tokens,
      TokenHolders holders) {}

  public record AccountInvites(PageLayout layout, Account account, Page<Invite> invites) {}

  public record AccountTrail(PageLayout layout, Account account, Page<EventRow> events) {}

  public record AccountRoles(PageLayout layout, Account account, TeamViews.Roles roles) {}

  public record OneAccount(
      PageLayout layout,
      Account account,
      @Nullable SsoConnection connection,
      Page<Membership> members,
      Page<Shop> shops,
      @Nullable Problem problem) {
    public String id() {
      return account.id().value();
    }

    public boolean isOperatorsWorkspace() {
      return id().equals(layout.account());
    }
  }

  public record OldKeys(
      PageLayout layout, UsageChart chart, Page<SurveyLegacyKeys.Listed> accounts) {}

  /** {@code state} is null if this server posts none. */
  public record Webhooks(
      PageLayout layout,
      ReadWebhookState.@Nullable State state,
      Page<SkippedWebhook> skipped,
      @Nullable Problem problem) {}

  /** {@code state} is null if this server sends none. */
  public record MailQueue(PageLayout layout, ReadMailState.@Nullable State state) {}

  public static String nameOf(Notice.Kind kind) {
    return switch (kind) {
      case INVITE -> "An invite";
      case PLATFORM_INVITE -> "An invite of the platform's";
      case DEPLOY_REQUESTED -> "A request for approval";
      case DEPLOY_DECIDED -> "The answer to a request";
      case TOKEN_EXPIRING -> "A warning that a token expires";
      case MEMBERSHIP_ENDING -> "A warning that a membership ends";
    };
  }

  public static String linkTo(AccountId account) {
    return Links.to("/operator/account", "id", account.value());
  }
}
