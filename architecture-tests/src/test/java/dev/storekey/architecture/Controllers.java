package dev.storekey.architecture;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaParameter;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.gate.PersonOrOperator;
import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.application.port.publishing.Shopify;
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
import dev.storekey.domain.shared.Reason;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Set;

/** What a controller may do. */
final class Controllers {
  private static final List<Class<?>> CALLERS =
      List.of(
          Actor.class,
          SessionActor.class,
          StoreActor.class,
          TokenActor.class,
          Identity.class,
          Person.class,
          PersonOrOperator.class,
          PlatformCaller.class,
          PlatformReader.class,
          Operator.class,
          Provisioner.class);

  /** Values that cross the port package on their way to a use case. */
  private static final List<Class<?>> PAGING =
      List.of(
          Page.class, PageRequest.class, Position.class, Saved.class, Shopify.Credentials.class);

  private Controllers() {}

  /** No port, and nothing that can be thrown. */
  static boolean mayUse(JavaClass controller, JavaClass used) {
    boolean port =
        used.getPackageName().contains(".application.port")
            && PAGING.stream().noneMatch(used::isEquivalentTo);
    // The compiler adds this error to a switch over an enum.
    boolean failure =
        used.isAssignableTo(Throwable.class)
            && !used.isEquivalentTo(IncompatibleClassChangeError.class);
    return !port && !failure && !used.isEquivalentTo(Reason.class);
  }

  /** Not the means to authorise, nor to see whether a claim is there. */
  static boolean mayAccess(JavaAccess<?> access) {
    boolean asksTheActor =
        access.getTargetOwner().isAssignableTo(Actor.class)
            && !Set.of("login", "id", "tenant", "binding", "email").contains(access.getName());
    return !asksTheActor && !access.getName().equals("orElseThrow");
  }

  static boolean catchesNothing(JavaClass controller) {
    return controller.getCodeUnits().stream().allMatch(code -> code.getTryCatchBlocks().isEmpty());
  }

  static boolean trustsItsArguments(JavaClass controller) {
    return controller.getInstanceofChecks().stream()
        .noneMatch(check -> check.getRawType().isAssignableTo(Actor.class));
  }

  static boolean declaresItsCaller(JavaMethod route) {
    List<JavaClass> callers =
        route.getParameters().stream()
            .filter(each -> each.isAnnotatedWith(Caller.class))
            .map(JavaParameter::getRawType)
            .toList();
    return route.isAnnotatedWith(PermitAll.class)
        ? callers.isEmpty()
        : callers.size() == 1 && CALLERS.stream().anyMatch(callers.get(0)::isEquivalentTo);
  }
}
