package dev.storekey.adapters.web.console;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.port.PageRequest;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.shared.UserId;
import java.util.Map;

/** What to call actors, whose ids mean nothing to the people who read a page. */
public record Names(Map<String, String> emailsByActorId) {

  /** Anyone past the first thousand members, or who has left, goes by their id. */
  static Names inAccountOf(SessionActor viewer, ReadAccount account) {
    return new Names(
        account.team(viewer, PageRequest.first(1000)).items().stream()
            .filter(member -> member.email() != null)
            .collect(
                toMap(
                    member -> ActorId.of(member.user()).value(),
                    member -> requireNonNull(member.email()).value())));
  }

  public String of(String actorId) {
    return emailsByActorId.getOrDefault(actorId, plain(actorId));
  }

  public String of(UserId user) {
    return of(ActorId.of(user).value());
  }

  public static String of(Authorship by) {
    return requireNonNullElse(by.display(), plain(by.author().value()));
  }

  private static String plain(String actorId) {
    return actorId.startsWith("api_key:") ? "An API key" : actorId;
  }
}
