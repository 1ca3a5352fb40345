package dev.storekey.testing.contract.access;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.token.IssuedToken;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.testing.Agent;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.contract.access.Model.Credential;
import dev.storekey.testing.contract.access.Model.Human;
import dev.storekey.testing.contract.access.Model.Outlet;
import dev.storekey.testing.contract.access.Model.Place;
import dev.storekey.testing.contract.access.Model.Rights;
import dev.storekey.testing.contract.access.Model.Title;
import dev.storekey.testing.contract.access.Model.Workspace;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One history as it is played, against the use cases and the {@link Model} side by side. */
final class Play {
  static final List<Human> MAIN_PEOPLE = List.of(new Human("ada", null), new Human("bob", null));
  static final List<String> SUBJECTS = List.of("cy", "di");

  final World world;
  final Agent agent;
  final List<Workspace> workspaces = new ArrayList<>();
  final List<ShopDomain> domains;
  final Map<ShopDomain, Outlet> shops = new HashMap<>();
  final List<Credential> credentials = new ArrayList<>();

  /**
   * What has been begun and can be finished later, such as an invite, by the move that finishes it.
   */
  private final Map<Move, List<Runnable>> pending = new EnumMap<>(Move.class);

  /** Each person's identity tokens that their provider has not logged out since. */
  final Map<Human, Set<Secret>> liveIdentityTokens = new HashMap<>();

  private final Map<Human, Identity> identities = new HashMap<>();
  private final List<String> story = new ArrayList<>();
  int daysPassed;

  private Random dice = new Random(0);

  Play(World world) {
    this.world = world;
    agent = new Agent(world);
    domains = List.of(world.shop, world.otherShop, Samples.domain());
    Stream.of(world.account, world.newAccount()).map(Workspace::new).forEach(workspaces::add);
    Stream.of(world.shop, world.otherShop)
        .forEach(domain -> shops.put(domain, new Outlet(domain, workspaces.get(0))));
    for (Workspace workspace : workspaces) {
      for (Human person : MAIN_PEOPLE) {
        Title role = person.name().equals("ada") ? Model.OWNER : Model.MERCH;
        world.setRole(workspace.stored, identityOf(person), Role.parse(role.name));
        workspace.admit(person, role, null);
      }
    }
  }

  void take(Move move, int seed) {
    dice = new Random(seed);
    world.clock.advance(Duration.ofSeconds(1));
    endThoseWhoseTimeIsUp();
    story.add(move.toString());
    move.action.accept(this);
    // Some moves take time themselves.
    endThoseWhoseTimeIsUp();
  }

  /** The moves so far, for a failure's message. */
  String story() {
    return String.join("\n", story);
  }

  /** Makes the attempt, which must succeed just if it is {@code allowed}. */
  <T> Optional<T> expect(boolean allowed, String what, Supplier<T> attempt) {
    story.add("  " + what + (allowed ? "" : ", which must be refused"));
    try {
      T result = attempt.get();
      assertThat(allowed).withFailMessage(() -> "It was allowed:\n" + story()).isTrue();
      return Optional.of(result);
    } catch (Refusal refusal) {
      assertThat(allowed || refusal.isOutage())
          .withFailMessage(() -> "It was refused: " + refusal.detail() + "\n" + story())
          .isFalse();
      return Optional.empty();
    }
  }

  boolean does(boolean allowed, String what, Runnable attempt) {
    return expect(
            allowed,
            what,
            () -> {
              attempt.run();
              return true;
            })
        .isPresent();
  }

  void later(Move move, Runnable rest) {
    pending.computeIfAbsent(move, any -> new ArrayList<>()).add(rest);
  }

  void forget(Move move) {
    pending.remove(move);
  }

  void finish(Move move) {
    oneOf(pending.getOrDefault(move, List.of())).ifPresent(Runnable::run);
  }

  Instant now() {
    return world.clock.instant();
  }

  boolean oneIn(int chances) {
    return dice.nextInt(chances) == 0;
  }

  <T> T pick(List<T> choices) {
    return choices.get(dice.nextInt(choices.size()));
  }

  <T> Optional<T> oneOf(List<T> choices) {
    return choices.isEmpty() ? Optional.empty() : Optional.of(pick(choices));
  }

  /** Mostly the first, which is the one that may have a connection. */
  Workspace workspace() {
    return workspaces.get(oneIn(4) ? 1 : 0);
  }

  Human personFor(Workspace workspace) {
    return workspace.connection != null && oneIn(2)
        ? new Human(pick(SUBJECTS), workspace.connection)
        : pick(MAIN_PEOPLE);
  }

  Title roleBelowOwnerIn(Workspace workspace) {
    return pick(
        Stream.of(Model.MEMBER, Model.MERCH, workspace.custom).filter(Title::exists).toList());
  }

  /** One or two of the workspace's shops, or null for all. */
  Set<Outlet> shopsOf(Workspace workspace) {
    List<Outlet> own =
        domains.stream()
            .map(shops::get)
            .filter(shop -> shop != null && shop.owner == workspace)
            .toList();
    return own.isEmpty() || oneIn(3) ? null : Stream.of(pick(own), pick(own)).collect(toSet());
  }

  ShopSet named(Set<Outlet> some) {
    return some == null
        ? ShopSet.ALL
        : ShopSet.parse(some.stream().map(shop -> shop.domain.value()).toList());
  }

  String wordsFor(Set<Outlet> some) {
    return some == null
        ? "all shops"
        : "shops " + some.stream().map(shop -> domains.indexOf(shop.domain)).sorted().toList();
  }

  String wordsFor(Workspace workspace) {
    return "workspace " + workspaces.indexOf(workspace);
  }

  Identity identityOf(Human person) {
    return person.connection() == null
        ? identities.computeIfAbsent(person, any -> Samples.person())
        : new Identity(person.connection().id.personOf(person.name()), null);
  }

  /** One of the last few credentials that work and pass the test. */
  Optional<Credential> live(Predicate<Credential> wanted) {
    List<Credential> all =
        credentials.stream()
            .filter(each -> each.rightsAt(now()).isPresent() && wanted.test(each))
            .toList();
    return oneOf(all.subList(Math.max(0, all.size() - 4), all.size()));
  }

  Credential keep(Credential credential) {
    story.add("  gives credential " + credentials.size() + ", " + credential.kind);
    credentials.add(credential);
    return credential;
  }

  void keepToken(
      String kind,
      IssuedToken issued,
      Place holder,
      Rights rights,
      Supplier<Optional<Rights>> ceiling) {
    Credential token = keep(new Credential(kind, issued.text(), holder.workspace, rights, ceiling));
    token.token = issued.token();
    token.expiresAt = issued.token().expiresAt();
    token.holder = holder;
  }

  private void endThoseWhoseTimeIsUp() {
    workspaces.forEach(workspace -> workspace.endThoseWhoseTimeIsUp(now()));
  }
}
