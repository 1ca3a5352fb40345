package dev.storekey.architecture;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import dev.storekey.application.authentication.Reads;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.shared.Refusal;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.stream.Stream;

/** What holds for the code that decides on access, which is all that takes a {@link Reads}. */
final class Deciders {
  private Deciders() {}

  /** A catch of anything wider would swallow the exception that stops a decision. */
  static boolean catchesOnlyRefusals(JavaCodeUnit code) {
    return !takesReads(code)
        || code.getTryCatchBlocks().stream()
            .flatMap(block -> block.getCaughtThrowables().stream())
            .allMatch(caught -> caught.isEquivalentTo(Refusal.class));
  }

  /** A read through a port would wait on an event loop, and miss its batch. */
  static boolean readsNoStore(JavaAccess<?> access) {
    return !takesReads(access.getOrigin()) || !isOfAStore(access.getTargetOwner());
  }

  static boolean isOfAStore(JavaClass type) {
    return type.isAssignableTo(Store.class)
        || Stream.of(Store.class.getMethods())
            .filter(method -> !Modifier.isStatic(method.getModifiers()))
            .map(Method::getReturnType)
            .filter(port -> port.getName().startsWith("dev.storekey"))
            .anyMatch(type::isAssignableTo);
  }

  private static boolean takesReads(JavaCodeUnit code) {
    return code.getRawParameterTypes().stream().anyMatch(type -> type.isEquivalentTo(Reads.class));
  }
}
