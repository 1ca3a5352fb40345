package dev.storekey.testing.contract.laws;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ListMemberships;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.federation.FindScimUsers;
import dev.storekey.application.federation.ManageConnections;
import dev.storekey.application.federation.ProvisionUsers;
import dev.storekey.application.membership.KnownInvites;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.session.ConnectionSignOn;
import dev.storekey.application.session.EndProviderSessions;
import dev.storekey.application.session.Identified;
import dev.storekey.application.session.SingleSignOn;
import dev.storekey.application.session.StartConsoleSession;
import dev.storekey.application.session.SwitchAccount;
import dev.storekey.application.workspace.AcceptInvite;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Company;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A customer whose provider signs whatever would get it into a neighbour's account. */
final class Intruder {
  enum Move {
    LOG_IN,
    LOG_IN_NEXT_DOOR,
    SIGN_IN_TO_THE_CONSOLE,
    ANSWER_THEIR_SIGN_IN,
    SWITCH,
    ACCEPT_THEIR_INVITE,
    LOG_OUT,
    PROVISION,
    READ,
    DEACTIVATE,
    DELETE
  }

  /**
   * Each number picks one of the neighbour's names, to be used as a subject, an address or a {@code
   * sid}.
   */
  record Step(Move move, int subject, int other) {}

  private final World world;
  private final Company own;
  private final Company neighbour;
  private final List<Secret> credentials = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<Email> addresses = new ArrayList<>();
  private final Secret invite;
  private final List<Object> atFirst;

  /** With {@code sameProvider}, the two are different clients of one issuer. */
  Intruder(World world, boolean sameProvider) {
    this.world = world;
    neighbour = new Company(world, "MEMBER");
    own = new Company(world, world.newAccount(), "MEMBER");
    if (sameProvider) {
      own.issuer = neighbour.issuer;
      own.put(
          new ManageConnections.Order(
              own.issuer,
              "another client",
              null,
              null,
              null,
              List.of(own.domain),
              "MEMBER",
              false,
              true));
    }
    Identity byMain = world.join(Role.OWNER);
    Secret mainToken = world.provider.tokenFor(byMain);
    credentials.add(neighbour.logIn(mainToken, world.account.id()));
    neighbour.provision("ada", "MEMBER");
    credentials.add(neighbour.logIn("ada"));
    credentials.add(world.mint(credentials.get(1), null).text());
    invite =
        Teams.invite(
            world, world.the(AuthenticatePerson.class).in(neighbour.founder), Role.OWNER, null);
    names.addAll(
        List.of(
            "ada",
            "ada@" + neighbour.domain,
            neighbour.person("ada").user().value(),
            byMain.user().value(),
            mainToken.reveal()));
    addresses.addAll(
        List.of(
            neighbour.person("ada").email(),
            byMain.email(),
            own.person("ada").email(),
            own.person("eve").email()));
    atFirst = neighboursState();
  }

  /**
   * Whatever comes of the step, refusal or not, must name nothing of the neighbour's that was not
   * sent.
   */
  void take(Step step) {
    String subject = names.get(step.subject() % names.size());
    String other = names.get(step.other() % names.size());
    Email email = addresses.get(step.other() % addresses.size());
    Secret idToken = own.idToken(subject, email, other);
    Object result;
    try {
      result = attempt(step.move(), subject, other, email, idToken);
    } catch (Refusal e) {
      result = List.of(e.detail(), e.extensions());
    }
    assertThat(String.valueOf(result).replace(subject, "").replace(other, ""))
        .doesNotContain(
            world.account.id().value(),
            world.account.systemId().value(),
            neighbour.connection().id().value());
  }

  void leftTheNeighbourAsItWas() {
    assertThat(neighboursState()).isEqualTo(atFirst);
    credentials.forEach(credential -> world.check(credential, world.shop));
    for (String subject : names) {
      assertThat(world.memberships().of(own.connection().personOf(subject)))
          .allSatisfy(
              member -> {
                assertThat(member.account()).isEqualTo(own.account.id());
                assertThat(member.email()).isNotIn(addresses.get(0), addresses.get(1));
              });
    }
  }

  private Object attempt(Move move, String subject, String other, Email email, Secret idToken) {
    ProvisionUsers scim = world.the(ProvisionUsers.class);
    return switch (move) {
      case LOG_IN ->
          world
              .the(ListMemberships.class)
              .activeOf(signedIn(idToken).login().user(), PageRequest.first(100))
              .items();
      case LOG_IN_NEXT_DOOR -> world.actor(own.logIn(idToken, world.account.id())).tenant();
      case SIGN_IN_TO_THE_CONSOLE -> inTheConsole(own, idToken);
      case ANSWER_THEIR_SIGN_IN -> inTheConsole(neighbour, idToken);
      case SWITCH ->
          world
              .the(SwitchAccount.class)
              .to(signedIn(idToken), world.account.id(), Samples.DEVICE)
              .claims();
      case ACCEPT_THEIR_INVITE ->
          world
              .the(AcceptInvite.class)
              .accept(world.the(AuthenticatePerson.class).of(signedIn(idToken)), invite);
      case LOG_OUT -> {
        List.of(own.logoutToken(subject, null), own.logoutToken(null, other))
            .forEach(world.the(EndProviderSessions.class)::on);
        yield "";
      }
      case PROVISION ->
          scim.create(
                  own.scim(), new ProvisionUsers.Draft(subject, other, "{}", email, true, "MEMBER"))
              .state()
              .member();
      case READ ->
          Stream.of(FindScimUsers.Key.values())
              .flatMap(
                  key ->
                      world
                          .the(FindScimUsers.class)
                          .with(
                              own.scim(),
                              key,
                              subject,
                              any -> true,
                              FindScimUsers.Range.of(null, null))
                          .users()
                          .stream())
              .map(user -> user.record().account())
              .toList();
      case DEACTIVATE ->
          scim.update(
                  own.scim(),
                  subject,
                  true,
                  any -> new ProvisionUsers.Draft(null, other, "{}", email, false, null))
              .record()
              .account();
      case DELETE -> {
        scim.delete(own.scim(), subject);
        yield "";
      }
    };
  }

  private SessionActor signedIn(Secret idToken) {
    return world.session(own.logIn(idToken, own.account.id()));
  }

  /** With the neighbour's invite in hand. */
  private Object inTheConsole(Company startedAt, Secret code) {
    ConnectionSignOn signOn = world.the(ConnectionSignOn.class);
    SingleSignOn.Departure left =
        signOn.depart(startedAt.account.id(), null, "/shops").orElseThrow();
    Identified who =
        signOn.complete(
            left.state(),
            left.envelope(),
            new ConnectionSignOn.Answer("/auth/callback", startedAt.issuer, code, null));
    return new StartConsoleSession.SignedIn(Teams.logInWithInvite(world, who, invite));
  }

  private List<Object> neighboursState() {
    Store store = world.store;
    AccountId id = world.account.id();
    PageRequest all = PageRequest.first(100);
    return List.of(
        store.accounts().find(id).orElseThrow(),
        neighbour.connection(),
        Samples.membershipsIn(store).inAccount(id, all),
        store.sessions().in(neighbour.founder.requireOwner(), all),
        store.scimUsers().slice(neighbour.connection(), 0, 100),
        new KnownInvites(store.invites()).findByText(invite),
        store.auditTrail().last(id));
  }
}
