package dev.storekey.testing.contract.access;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static java.util.stream.Collectors.toSet;

import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.team.DefineRoles;
import dev.storekey.application.team.ManageServiceAccounts;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.application.token.ExchangeJobToken;
import dev.storekey.application.token.IssueCliToken;
import dev.storekey.application.token.IssueServiceToken;
import dev.storekey.application.workspace.AcceptInvite;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.contract.access.Model.Credential;
import dev.storekey.testing.contract.access.Model.Outlet;
import dev.storekey.testing.contract.access.Model.Place;
import dev.storekey.testing.contract.access.Model.Rights;
import dev.storekey.testing.contract.access.Model.Title;
import dev.storekey.testing.contract.access.Model.Workspace;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What only an owner may do. */
final class OwnerMoves {
  private OwnerMoves() {}

  /** A session that has all of an owner's rights, which is begun if there is none. */
  static Optional<Credential> ownerOf(Play play, Workspace workspace) {
    return play.live(
            each ->
                each.workspace == workspace
                    && each.hasAnOwnersPowers()
                    && each.issued.scopes().containsAll(Model.SCOPES))
        .or(
            () ->
                Play.MAIN_PEOPLE.stream()
                    .filter(
                        person ->
                            workspace.members.containsKey(person)
                                && workspace.members.get(person).isOwner())
                    .findFirst()
                    .flatMap(person -> SessionMoves.logIn(play, workspace, person)));
  }

  private static void asOwner(Play play, BiConsumer<Credential, SessionActor> move) {
    ownerOf(play, play.workspace())
        .ifPresent(owner -> move.accept(owner, play.world.session(owner.text)));
  }

  private static Teammate teammate(Play play, SessionActor actor) {
    return play.world.the(AuthenticatePerson.class).in(actor);
  }

  static void defineRole(Play play) {
    asOwner(
        play,
        (owner, actor) -> {
          Set<Scope> scopes =
              Stream.generate(() -> play.pick(Model.SCOPES)).limit(3).collect(toSet());
          play.does(
              true,
              "define the role as " + Scope.namesOf(scopes),
              () ->
                  play.world
                      .the(DefineRoles.class)
                      .put(
                          Administrator.of(teammate(play, actor)),
                          "custom",
                          Scope.namesOf(scopes),
                          null,
                          Precondition.NONE));
          if (owner.workspace.custom.exists()) {
            owner.workspace.custom.scopes = scopes;
          } else {
            owner.workspace.custom = new Title("custom", scopes);
          }
        });
  }

  static void deleteRole(Play play) {
    asOwner(
        play,
        (owner, actor) -> {
          Workspace workspace = owner.workspace;
          Title role = workspace.custom;
          boolean inUse =
              Stream.concat(
                          workspace.members.values().stream(), Stream.ofNullable(workspace.service))
                      .anyMatch(place -> place.role == role)
                  || (workspace.connection != null && workspace.connection.defaultRole == role);
          if (role.exists()
              && play.does(
                  !inUse,
                  "delete the role",
                  () ->
                      play.world
                          .the(DefineRoles.class)
                          .delete(
                              Administrator.of(teammate(play, actor)),
                              "custom",
                              Precondition.NONE))) {
            role.scopes = Set.of();
          }
        });
  }

  static void putServiceAccount(Play play) {
    asOwner(
        play,
        (owner, actor) -> {
          Workspace workspace = owner.workspace;
          ManageServiceAccounts services = play.world.the(ManageServiceAccounts.class);
          Title role = play.roleBelowOwnerIn(workspace);
          Set<Outlet> limit = play.shopsOf(workspace);
          play.does(
              true,
              "make the service account " + role.name + " on " + play.wordsFor(limit),
              () -> {
                if (workspace.service == null) {
                  workspace.serviceId =
                      services.create(actor, "Sync", role.name, play.named(limit)).id().value();
                  workspace.service = new Place(workspace, null, role, limit);
                } else {
                  services.change(
                      actor,
                      workspace.serviceId,
                      new ManageServiceAccounts.Change(null, role.name, play.named(limit)),
                      Precondition.NONE);
                  workspace.service.assign(role, limit);
                }
              });
        });
  }

  static void deleteServiceAccount(Play play) {
    asOwner(
        play,
        (owner, actor) -> {
          Workspace workspace = owner.workspace;
          if (workspace.service != null) {
            workspace.service.ended =
                play.does(
                    true,
                    "delete the service account",
                    () ->
                        play.world
                            .the(ManageServiceAccounts.class)
                            .delete(actor, workspace.serviceId, Precondition.NONE));
            workspace.service = null;
          }
        });
  }

  static void mintForServiceAccount(Play play) {
    asOwner(
        play,
        (owner, actor) -> {
          Place service = owner.workspace.service;
          if (service != null) {
            Rights asked =
                service.rights().orElseThrow().and(new Rights(Set.of(SETTINGS_READ), null));
            play.expect(
                    !asked.scopes().isEmpty() && asked.hasAShop(),
                    "mint for the service account",
                    () ->
                        play.world
                            .the(IssueServiceToken.class)
                            .issue(
                                actor,
                                owner.workspace.serviceId,
                                new IssueCliToken.Order(
                                    "sync", List.of(SETTINGS_READ.name()), null, null)))
                .ifPresent(
                    issued ->
                        play.keepToken(
                            "a service account's token", issued, service, asked, service::rights));
          }
        });
  }

  /** A job has no login, so {@code enforce} does not bear on it. */
  static void trust(Play play) {
    asOwner(
        play,
        (owner, actor) -> {
          Delegations jobs = new Delegations(play.world);
          List<String> claims =
              List.of("repository_id=" + play.now().getEpochSecond(), "ref=refs/heads/main");
          Rights given = new Rights(Set.of(SETTINGS_READ), play.shopsOf(owner.workspace));
          play.does(
              true,
              "trust a job on " + play.wordsFor(given.shops()),
              () -> jobs.trust(actor, claims, play.named(given.shops()), SETTINGS_READ));
          Supplier<Optional<Rights>> backing =
              () ->
                  Optional.of(given)
                      .filter(any -> owner.holder.isOwner() && owner.workspace.isActive());
          play.later(
              Move.RUN_JOB,
              () ->
                  play.expect(
                          backing.get().isPresent() && given.hasAShop(),
                          "a job asks for a token",
                          () ->
                              play.world
                                  .the(ExchangeJobToken.class)
                                  .exchange(
                                      new ExchangeJobToken.Order(
                                          jobs.job(claims), owner.workspace.id(), null, null)))
                      .ifPresent(
                          issued ->
                              play.keepToken(
                                  "a job's token", issued, owner.holder, given, backing)));
        });
  }

  static void runJob(Play play) {
    play.finish(Move.RUN_JOB);
  }

  static void invite(Play play) {
    asOwner(
        play,
        (owner, actor) -> {
          Workspace workspace = owner.workspace;
          Place inviter = owner.holder;
          Set<Outlet> shops = play.shopsOf(workspace);
          Secret text =
              play.expect(
                      true,
                      "invite to " + play.wordsFor(shops),
                      () ->
                          play.world
                              .the(ManageInvites.class)
                              .create(
                                  teammate(play, actor),
                                  new ManageInvites.Order(
                                      "MERCH", play.named(shops), null, 1, null, null, true, null))
                              .text())
                  .orElseThrow();
          Instant madeAt = play.now();
          int demotions = inviter.demotions;
          AtomicBoolean used = new AtomicBoolean();
          play.later(
              Move.ACCEPT,
              () ->
                  play.oneOf(
                          Play.MAIN_PEOPLE.stream()
                              .filter(person -> !workspace.members.containsKey(person))
                              .toList())
                      .ifPresent(
                          person -> {
                            boolean allowed =
                                !used.get()
                                    && workspace.isActive()
                                    && workspace.admits(person)
                                    && workspace.removedAt.get(person).isBefore(madeAt)
                                    && !inviter.ended
                                    && (inviter.isOwner()
                                        || (inviter.endsAt == null && !workspace.onlyOwnersInvite))
                                    && inviter.demotions == demotions
                                    && new Rights(Set.of(), inviter.limit).covers(shops)
                                    && (shops == null
                                        || shops.stream().noneMatch(shop -> shop.gone));
                            if (play.does(
                                allowed,
                                person + " accepts an invite",
                                () ->
                                    play.world
                                        .the(AcceptInvite.class)
                                        .accept(new Person(play.identityOf(person), null), text))) {
                              used.set(true);
                              workspace.forgetEndOf(person);
                              workspace.admit(person, Model.MERCH, shops);
                            }
                          }));
        });
  }

  static void accept(Play play) {
    play.finish(Move.ACCEPT);
  }
}
