package dev.storekey.adapters.web.http.gate;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformCaller;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.access.TokenActor;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.federation.Provisioner;
import io.micronaut.inject.ExecutableMethod;
import jakarta.annotation.security.PermitAll;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** Who may call a route. */
enum Admission {
  ANYONE,
  ACTOR,
  SESSION,
  STORE,
  AGENT,
  IDENTITY,
  PERSON,
  PERSON_OR_OPERATOR,
  SERVICE_KEY,
  PLATFORM_READER,
  OPERATOR,
  PROVISIONER;

  private static final Map<Class<?>, Admission> BY_CALLER =
      Map.ofEntries(
          Map.entry(Actor.class, ACTOR),
          Map.entry(SessionActor.class, SESSION),
          Map.entry(StoreActor.class, STORE),
          Map.entry(Identity.class, IDENTITY),
          Map.entry(Person.class, PERSON),
          Map.entry(PersonOrOperator.class, PERSON_OR_OPERATOR),
          Map.entry(PlatformCaller.class, SERVICE_KEY),
          Map.entry(PlatformReader.class, PLATFORM_READER),
          Map.entry(Operator.class, OPERATOR),
          Map.entry(Provisioner.class, PROVISIONER),
          Map.entry(TokenActor.class, AGENT));

  /** Whether a session, a CLI token or a legacy key is all that it takes. */
  boolean isByCredential() {
    return this == ACTOR || this == SESSION || this == STORE || this == AGENT;
  }

  boolean isByServiceKey() {
    return this == SERVICE_KEY || this == PLATFORM_READER || this == OPERATOR;
  }

  /**
   * Reads who may call a route from its {@link Caller} argument or {@code @PermitAll}. Throws for a
   * route with neither, so that a forgotten annotation never leaves a route open.
   */
  static Admission declaredBy(ExecutableMethod<?, ?> route) {
    return Arrays.stream(route.getArguments())
        .filter(argument -> argument.isAnnotationPresent(Caller.class))
        .findFirst()
        .map(argument -> BY_CALLER.get(argument.getType()))
        .or(() -> Optional.of(ANYONE).filter(any -> route.hasDeclaredAnnotation(PermitAll.class)))
        .orElseThrow(() -> new IllegalStateException(route + " does not say who may call it"));
  }
}
