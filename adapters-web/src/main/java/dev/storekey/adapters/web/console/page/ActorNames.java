package dev.storekey.adapters.web.console.page;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.audit.HolderNames;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.PrincipalType;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.UserId;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Display names for actors, since their ids mean nothing to the people who read a page. */
public record ActorNames(Map<UserId, HolderNames.PersonName> people) {

  public static ActorNames lookUp(Stream<UserId> people, SessionActor viewer, ReadAccount account) {
    return lookUp(people, person -> account.nameOf(viewer, person));
  }

  public static ActorNames lookUp(
      Stream<UserId> people, Function<UserId, HolderNames.PersonName> nameOf) {
    return new ActorNames(people.distinct().collect(toMap(person -> person, nameOf)));
  }

  /** One of those who were looked up. A member who has no address is known by their id. */
  public String of(UserId user) {
    HolderNames.PersonName name = requireNonNull(people.get(user));
    if (name.address() == null) {
      return name.hasLeft() ? "somebody who has left" : user.value();
    }
    return name.address() + (name.hasLeft() ? " (has left)" : "");
  }

  /** Who made a version. A deploy that was asked for names both people. */
  public static String of(Version version) {
    Version.Request request = version.request();
    return request == null
        ? of(version.by())
        : "Asked for by "
            + requireNonNullElse(request.display(), plain(request.by().value()))
            + ", approved by "
            + of(version.by());
  }

  public static String of(DeployRequest.Decision decision) {
    return requireNonNullElse(decision.display(), plain(decision.by().value()));
  }

  public static String of(Authorship by) {
    return requireNonNullElse(by.display(), plain(by.author().value()));
  }

  private static String plain(String actorId) {
    return isApiKey(actorId) ? "An API key" : actorId;
  }

  static boolean isApiKey(String actorId) {
    return ActorId.tryParse(actorId).filter(id -> id.type() == PrincipalType.API_KEY).isPresent();
  }
}
