package dev.storekey.architecture;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaConstructor;
import dev.storekey.application.session.StartConsoleSession;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.PlatformCaller;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.federation.Provisioner;
import java.util.stream.Stream;

/** Who may build the types that prove something. */
final class Proofs {
  private Proofs() {}

  static boolean isBuiltInItsPlace(JavaAccess<?> access) {
    JavaClass built = access.getTargetOwner();
    JavaClass builder = access.getOriginOwner();
    boolean callsSuper =
        builder.isAssignableTo(built.getName()) && access.getOrigin().isConstructor();
    if (!access.getName().equals(JavaConstructor.CONSTRUCTOR_NAME) || callsSuper) {
      return true;
    }
    // The ticket of a login that has no session yet is authenticated where it is made.
    if (built.isEquivalentTo(Person.class) && builder.isEquivalentTo(StartConsoleSession.class)) {
      return true;
    }
    if (built.isAssignableTo(Actor.class)
        || built.isAssignableTo(PlatformCaller.class)
        || Stream.of(Person.class, Teammate.class, Provisioner.class)
            .anyMatch(built::isEquivalentTo)) {
      return builder.getPackageName().equals("dev.storekey.application.authentication");
    }
    return !built.isAssignableTo(Permit.class) || builder.isEquivalentTo(Actor.class);
  }
}
