package dev.storekey.testing;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;

import dev.storekey.application.account.ListMemberships;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.legacy.ManageImportedKeys;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.application.session.ListAccountSessions;
import dev.storekey.application.session.ListSessions;
import dev.storekey.application.team.ManageServiceAccounts;
import dev.storekey.application.token.IssueCliToken;
import dev.storekey.application.token.IssueServiceToken;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.token.ManageTrusts;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.UserId;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Each list that the API pages, and how to make it longer. */
public enum LongList {
  SHOPS,
  MEMBERS,
  TEAM,
  MEMBERSHIPS,
  SESSIONS,
  IMPORTED_KEYS,
  INVITES,
  TRUSTS,
  ALL_TOKENS,
  OWN_TOKENS,
  ACCOUNT_SESSIONS,
  SERVICE_ACCOUNTS,
  SERVICE_TOKENS;

  /** Reads a page of a list, as the ids of its items. */
  public interface Reader extends Function<PageRequest, Page<String>> {}

  /** Adds this many items to the list. Most share their time with another, so ties are broken. */
  public Reader fill(World world, int count) {
    Identity person = world.join(this == OWN_TOKENS ? Role.MEMBER : Role.OWNER);
    Secret jwt = world.logIn(person);
    SessionActor actor = world.session(jwt);
    Teammate teammate = world.the(AuthenticatePerson.class).in(actor);
    ManageServiceAccounts services = world.the(ManageServiceAccounts.class);
    ServiceAccountId service =
        this == SERVICE_TOKENS ? services.create(actor, "Sync", "MERCH", ShopSet.ALL).id() : null;
    for (int i = 0; i < count; i++) {
      world.clock.advance(Duration.ofMillis(i % 2));
      switch (this) {
        case SHOPS -> world.addShop(world.account, Samples.domain());
        // Case, punctuation and planes beyond the first are where orders of text differ.
        case MEMBERS, TEAM ->
            world.setRole(
                world.account,
                new Identity(
                    new UserId(
                        Samples.unique(List.of("a", "B", "a-", "é", "\uFB01", "🛍").get(i % 6))),
                    null),
                Role.MERCH);
        case MEMBERSHIPS -> world.setRole(world.newAccount(), person, Role.MERCH);
        case SESSIONS, ACCOUNT_SESSIONS -> world.logIn(person);
        case SERVICE_ACCOUNTS -> services.create(actor, "Sync", "MERCH", ShopSet.ALL);
        case SERVICE_TOKENS ->
            world
                .the(IssueServiceToken.class)
                .issue(actor, service.value(), new IssueCliToken.Order("sync", null, null, null));
        case IMPORTED_KEYS -> world.importKey(KeyScope.READ);
        case INVITES -> Teams.invite(world, teammate, Role.MERCH, null);
        case TRUSTS ->
            new Delegations(world).trust(actor, Delegations.MAIN, ShopSet.ALL, SETTINGS_READ);
        case ALL_TOKENS, OWN_TOKENS -> world.mint(jwt, ShopSet.ALL);
      }
    }
    if (this == OWN_TOKENS || this == SERVICE_TOKENS) {
      // Somebody else's newer tokens, which a page must not have to read past.
      world.clock.advance(Duration.ofMillis(1));
      ALL_TOKENS.fill(world, Math.min(count, 30));
    }
    return page -> read(world, actor, teammate, service, page);
  }

  private Page<String> read(
      World world,
      SessionActor actor,
      Teammate teammate,
      ServiceAccountId service,
      PageRequest page) {
    return switch (this) {
      case SHOPS ->
          world.the(ReadAccount.class).shops(actor, page).map(shop -> shop.domain().value());
      case MEMBERS ->
          world.the(ReadAccount.class).team(actor, page).map(member -> member.user().value());
      case TEAM ->
          world.the(ManageTeam.class).members(teammate, page).map(member -> member.user().value());
      case MEMBERSHIPS ->
          world
              .the(ListMemberships.class)
              .of(teammate.person().identity(), page)
              .map(each -> each.account().id().value());
      case SESSIONS ->
          world.the(ListSessions.class).of(actor, page).map(session -> session.id().value());
      case IMPORTED_KEYS ->
          world
              .the(ManageImportedKeys.class)
              .list(world.operator, world.account.id(), page)
              .map(key -> key.key().id().value());
      case ACCOUNT_SESSIONS ->
          world
              .the(ListAccountSessions.class)
              .of(actor, page)
              .map(each -> each.session().id().value());
      case SERVICE_ACCOUNTS ->
          world.the(ManageServiceAccounts.class).list(actor, page).map(each -> each.id().value());
      case SERVICE_TOKENS ->
          world
              .the(ListCliTokens.class)
              .of(actor, service, page)
              .map(each -> each.token().id().value());
      case INVITES -> world.the(ManageInvites.class).list(teammate, page).map(Invite::id);
      case TRUSTS -> world.the(ManageTrusts.class).list(actor, page).map(each -> each.trust().id());
      case ALL_TOKENS, OWN_TOKENS ->
          world.the(ListCliTokens.class).of(actor, page).map(each -> each.token().id().value());
    };
  }

  /** Every item, by following the cursors. */
  public static List<String> walk(Reader reader, int limit) {
    List<String> all = new ArrayList<>();
    for (Position next = Position.START; next != null; ) {
      Page<String> page = reader.apply(new PageRequest(limit, next));
      all.addAll(page.items());
      next = page.next();
    }
    return all;
  }
}
