package dev.storekey.application.rules;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.Some;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.token.ManageTrusts;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenStatus;
import dev.storekey.domain.token.Trust;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Lists what works now, and would not under other rules. */
public final class PreviewRules {
  private static final int FEW = 20;

  /**
   * What a change of rules would stop.
   *
   * @param tooOld the tokens that would stop at once
   * @param shortened those that would expire sooner, with their new expiry
   * @param deployers those that could no longer change a live shop, as is so of the trusts and the
   *     keys
   * @param invites those that would be on hold
   * @param apps the grants of apps that would stop
   */
  public record Impact(
      Some<CliToken> tooOld,
      Some<CliToken> shortened,
      Some<CliToken> deployers,
      Some<Trust> trusts,
      Some<ImportedKey> keys,
      Some<Invite> invites,
      Some<CliToken> apps) {
    public boolean isNone() {
      return Stream.of(tooOld, shortened, deployers, trusts, keys, invites, apps)
          .allMatch(some -> some.count() == 0);
    }
  }

  private final ListCliTokens tokens;
  private final ManageTrusts trusts;
  private final ImportedKeys keys;
  private final ManageInvites invites;
  private final Memberships memberships;
  private final CurrentPolicy policy;
  private final InstantSource clock;

  public PreviewRules(
      ListCliTokens tokens,
      ManageTrusts trusts,
      ImportedKeys keys,
      ManageInvites invites,
      Memberships memberships,
      CurrentPolicy policy,
      InstantSource clock) {
    this.tokens = tokens;
    this.trusts = trusts;
    this.keys = keys;
    this.invites = invites;
    this.memberships = memberships;
    this.policy = policy;
    this.clock = clock;
  }

  public Impact of(Teammate by, WorkspaceRules next) {
    SessionActor owner = by.requireOwner().actor().requireSession();
    WorkspaceRules present = by.account().rules();
    Instant now = clock.instant();
    boolean shorter = next.maxTokenDays() < present.maxTokenDays();
    boolean approval = next.needApproval() && !present.needApproval();
    Supplier<Stream<ListCliTokens.Listed>> working =
        () ->
            Page.<ListCliTokens.Listed>stream(page -> tokens.of(owner, page))
                .filter(
                    listed ->
                        listed.status() == TokenStatus.ACTIVE && listed.token().trust() == null);
    Supplier<Stream<CliToken>> cut =
        () ->
            working
                .get()
                .map(ListCliTokens.Listed::token)
                .filter(token -> token.under(next).endsAt().isBefore(token.endsAt()))
                .map(token -> token.under(next));
    return new Impact(
        some(shorter, () -> cut.get().filter(token -> token.isExpiredAt(now))),
        some(shorter, () -> cut.get().filter(token -> !token.isExpiredAt(now))),
        some(
            approval,
            () ->
                working
                    .get()
                    .filter(listed -> deploys(listed.allowsNow()))
                    .map(ListCliTokens.Listed::token)),
        some(
            approval,
            () ->
                Page.<ManageTrusts.Listed>stream(page -> trusts.list(owner, page))
                    .filter(listed -> listed.holds() && deploys(listed.trust().grant()))
                    .map(ManageTrusts.Listed::trust)),
        some(
            approval,
            () ->
                Page.<ImportedKey>stream(page -> keys.of(by.account().systemId(), page))
                    .filter(key -> key.key().scope().allows(Scope.SETTINGS_DEPLOY_LIVE))),
        some(
            !next.equals(present),
            () ->
                Page.<Invite>stream(page -> invites.list(by, page))
                    .filter(invite -> !memberships.backs(invite, policy.roles(), next))),
        some(
            !next.apps().equals(present.apps()),
            () ->
                working
                    .get()
                    .map(ListCliTokens.Listed::token)
                    .filter(
                        token ->
                            token.app() != null
                                && next.apps().refusalOf(token.app().client()).isPresent())));
  }

  private static boolean deploys(Grant grant) {
    return grant.scopes().contains(Scope.SETTINGS_DEPLOY_LIVE);
  }

  private static <T> Some<T> some(boolean affected, Supplier<Stream<T>> items) {
    return Some.of(affected ? items.get() : Stream.empty(), FEW);
  }
}
