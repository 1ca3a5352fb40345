package dev.storekey.testing.contract.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.authentication.AuthenticateScimToken;
import dev.storekey.application.federation.ManageConnections;
import dev.storekey.application.federation.ManageScimToken;
import dev.storekey.application.federation.ProvisionUsers;
import dev.storekey.application.port.federation.ConnectionProviders;
import dev.storekey.application.token.ReportLeakedTokens;
import dev.storekey.domain.federation.Provisioner;
import dev.storekey.domain.session.ProviderSession;
import dev.storekey.domain.session.ProviderSignIn;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Samples;
import dev.storekey.testing.contract.access.Model.Connection;
import dev.storekey.testing.contract.access.Model.Human;
import dev.storekey.testing.contract.access.Model.Past;
import dev.storekey.testing.contract.access.Model.Place;
import dev.storekey.testing.contract.access.Model.Title;
import dev.storekey.testing.contract.access.Model.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The first workspace's own identity provider: its connection, its logins and its SCIM requests.
 */
final class FederationMoves {
  private FederationMoves() {}

  static void connect(Play play) {
    Workspace workspace = play.workspaces.get(0);
    Connection old = workspace.connection;
    String issuer =
        old != null && !play.oneIn(5)
            ? old.issuer
            : "https://" + workspace.domain + (play.oneIn(4) ? "/other" : "");
    Connection next = old != null && old.issuer.equals(issuer) ? old : new Connection(issuer);
    Title defaultRole = play.oneIn(4) ? null : play.roleBelowOwnerIn(workspace);
    boolean hasAnOwner = peopleOf(workspace, next).stream().anyMatch(Place::isOwner);
    boolean enforce = play.oneIn(hasAnOwner ? 2 : 10);
    boolean endMemberships = play.oneIn(2);
    boolean mayReplace =
        old == null
            || next == old
            || (!old.enforced && (endMemberships || peopleOf(workspace, old).isEmpty()));
    ManageConnections.Order order =
        new ManageConnections.Order(
            issuer,
            "storekey",
            null,
            null,
            null,
            List.of(workspace.domain),
            defaultRole == null ? "" : defaultRole.name,
            enforce,
            endMemberships);
    play.expect(
            mayReplace && (!enforce || next.enforced || hasAnOwner),
            "connect "
                + (next == old ? "again" : "to " + issuer)
                + " with default role "
                + order.defaultRole()
                + (enforce ? ", enforced" : ""),
            () ->
                play.world
                    .the(ManageConnections.class)
                    .put(play.world.operator, workspace.id(), order)
                    .value())
        .ifPresent(
            stored -> {
              changeTo(next, workspace, play);
              next.id = stored.id();
              next.defaultRole = defaultRole;
              next.enforced = enforce;
            });
  }

  static void disconnect(Play play) {
    Workspace workspace = play.workspaces.get(0);
    play.world.the(ManageConnections.class).delete(play.world.operator, workspace.id());
    changeTo(null, workspace, play);
  }

  private static void changeTo(Connection next, Workspace workspace, Play play) {
    if (workspace.connection != null && workspace.connection != next) {
      peopleOf(workspace, workspace.connection)
          .forEach(member -> workspace.end(member, false, play.now()));
    }
    workspace.connection = next;
  }

  private static List<Place> peopleOf(Workspace workspace, Connection connection) {
    return workspace.members.values().stream()
        .filter(member -> member.person.connection() == connection)
        .toList();
  }

  static Secret signed(Play play, Record content) {
    return play.world.providers.sign(
        play.world.store.ssoConnections().of(play.workspaces.get(0).id()).orElseThrow().client(),
        content);
  }

  /**
   * Nobody who was removed joins by the default role, and nobody returns with more than they had.
   */
  static void logIn(Play play) {
    Workspace workspace = play.workspaces.get(0);
    Connection connection = workspace.connection;
    if (connection != null) {
      Human person = new Human(play.pick(Play.SUBJECTS), connection);
      Past past = workspace.pastOf(person);
      if (!workspace.members.containsKey(person)
          && connection.defaultRole != null
          && !past.removed
          && !workspace.hasExpired(person, play.now())
          && workspace.isActive()) {
        workspace.admit(
            person,
            past.role == null
                ? connection.defaultRole
                : connection.defaultRole.orNarrower(past.role),
            past.limit);
      }
      SessionMoves.logIn(
          play,
          workspace,
          person,
          signed(
              play,
              new ConnectionProviders.Claims(
                  person.name(),
                  new Email(person.name() + "@" + workspace.domain),
                  null,
                  new ProviderSignIn(
                      new ProviderSession(connection.issuer, person.name(), null), play.now()))),
          true);
    }
  }

  static void makeScimToken(Play play) {
    Workspace workspace = play.workspaces.get(0);
    if (workspace.connection != null) {
      OwnerMoves.ownerOf(play, workspace)
          .ifPresent(
              owner -> {
                workspace.connection.scimToken =
                    play.world.the(ManageScimToken.class).create(play.world.session(owner.text));
                workspace.connection.scimHolder = owner.holder;
              });
    }
  }

  static void leakScimToken(Play play) {
    Connection connection = play.workspaces.get(0).connection;
    if (connection != null && connection.scimToken != null) {
      Secret token = connection.scimToken;
      play.world.the(ReportLeakedTokens.class).report(List.of(token), Samples.DEVICE);
      play.does(
          false,
          "use the reported SCIM token",
          () -> play.world.the(AuthenticateScimToken.class).bearer(token));
      connection.scimToken = null;
      makeScimToken(play);
    }
  }

  /** One SCIM request, about one person. */
  private record Request(Play play, Workspace workspace, Human person) {
    Place member() {
      return workspace.members.get(person);
    }

    Past past() {
      return workspace.pastOf(person);
    }

    Connection connection() {
      return person.connection();
    }

    boolean mayReturn() {
      return member() == null && !workspace.hasExpired(person, play.now());
    }

    boolean isKnown() {
      return connection().scimUsers.contains(person.name());
    }

    boolean mayGiveAccess() {
      return connection().scimHolder.isOwner() && workspace.isActive();
    }

    Title lastRole() {
      return member() == null ? past().role : member().role;
    }

    /** Nobody comes back as an owner. */
    Title returningRole() {
      return past().role == null || past().role == Model.OWNER
          ? connection().usualRole()
          : past().role;
    }

    /** Having no role adds no scope. */
    Title roleless() {
      return lastRole() == null
          ? connection().usualRole()
          : connection().usualRole().orNarrower(lastRole());
    }

    Provisioner provider() {
      return play.world.the(AuthenticateScimToken.class).bearer(connection().scimToken);
    }

    ProvisionUsers users() {
      return play.world.the(ProvisionUsers.class);
    }

    ProvisionUsers.Draft draft(Boolean active, String role) {
      return new ProvisionUsers.Draft(
          person.name(),
          person.name(),
          "{}",
          new Email(person.name() + "@" + workspace.domain),
          active,
          role);
    }

    void update(Boolean active, String role) {
      users()
          .update(
              provider(),
              play.identityOf(person).user().value(),
              Boolean.FALSE.equals(active),
              any -> draft(active, role));
    }

    /**
     * An owner's role is not the provider's to change, and a name that they have already changes
     * nothing.
     */
    void give(Title role, boolean byName) {
      if (byName && lastRole() != null && lastRole().name.equals(role.name)) {
        return;
      }
      if (member() == null) {
        past().role = role;
      } else if (!member().isOwner()) {
        member().assign(role, member().limit);
      }
    }

    /** Whether somebody is a member shows only at their next login, so it is looked at here. */
    void assertMembership() {
      assertThat(
              play.world
                  .memberships()
                  .find(workspace.id(), play.identityOf(person).user())
                  .map(stored -> stored.role().name()))
          .as(() -> person + "'s role after\n" + play.story())
          .isEqualTo(Optional.ofNullable(member()).map(place -> place.role.name));
    }
  }

  private static void scim(Play play, boolean ofAKnownUser, Consumer<Request> send) {
    Workspace workspace = play.workspaces.get(0);
    Connection connection = workspace.connection;
    if (connection != null && connection.scimToken == null) {
      makeScimToken(play);
    }
    if (connection != null && connection.scimToken != null) {
      play.oneOf(
              Play.SUBJECTS.stream()
                  .filter(name -> !ofAKnownUser || connection.scimUsers.contains(name))
                  .toList())
          .ifPresent(
              name -> {
                Request request = new Request(play, workspace, new Human(name, connection));
                send.accept(request);
                request.assertMembership();
              });
    }
  }

  static void create(Play play) {
    scim(
        play,
        false,
        request -> {
          Title given = play.oneIn(2) ? null : play.roleBelowOwnerIn(request.workspace());
          Title role =
              given != null
                  ? given
                  : request.isKnown() ? request.returningRole() : request.roleless();
          boolean allowed =
              request.mayGiveAccess()
                  && (request.member() == null
                      ? role.exists() || !request.mayReturn()
                      : !request.isKnown());
          if (play.does(
              allowed,
              "SCIM creates " + request.person() + (given == null ? "" : " as " + given.name),
              () ->
                  request
                      .users()
                      .create(
                          request.provider(),
                          request.draft(null, given == null ? null : given.name)))) {
            if (request.mayReturn()) {
              request.workspace().admit(request.person(), role, request.past().limit);
            } else if (given != null) {
              request.give(given, true);
            }
            request.connection().scimUsers.add(request.person().name());
            request.past().deactivated = false;
          }
        });
  }

  /** It works in a suspended workspace, and with an orphaned token for all but the last owner. */
  static void deactivate(Play play) {
    scim(
        play,
        true,
        request -> {
          Workspace workspace = request.workspace();
          Place member = request.member();
          boolean deletes = play.oneIn(3);
          boolean lastOwner =
              member != null
                  && member.isOwner()
                  && workspace.members.values().stream()
                      .noneMatch(
                          other ->
                              other != member && other.isOwner() && workspace.admits(other.person));
          if (play.does(
              request.connection().scimHolder.isOwner() || !lastOwner,
              "SCIM " + (deletes ? "deletes " : "deactivates ") + request.person(),
              () -> {
                if (deletes) {
                  request
                      .users()
                      .delete(request.provider(), play.identityOf(request.person()).user().value());
                } else {
                  request.update(false, null);
                }
              })) {
            if (member != null) {
              workspace.end(member, true, play.now());
            }
            request.past().removed = true;
            request.past().deactivated = true;
            if (deletes) {
              request.connection().scimUsers.remove(request.person().name());
            }
          }
        });
  }

  /** It undoes only the provider's own deactivation. */
  static void sayActive(Play play) {
    scim(
        play,
        true,
        request -> {
          boolean returns = request.mayReturn() && request.past().deactivated;
          if (play.does(
              request.mayGiveAccess() && (!returns || request.returningRole().exists()),
              "SCIM says that " + request.person() + " is active",
              () -> request.update(true, null))) {
            if (returns) {
              request
                  .workspace()
                  .admit(request.person(), request.returningRole(), request.past().limit);
            }
            request.past().deactivated = false;
          }
        });
  }

  static void setRole(Play play) {
    scim(
        play,
        true,
        request -> {
          boolean removes = play.oneIn(2);
          Title role = removes ? request.roleless() : play.roleBelowOwnerIn(request.workspace());
          if (play.does(
              request.mayGiveAccess(),
              "SCIM gives " + request.person() + (removes ? " no role" : " " + role.name),
              () -> request.update(null, removes ? "" : role.name))) {
            request.give(role, !removes);
          }
        });
  }
}
