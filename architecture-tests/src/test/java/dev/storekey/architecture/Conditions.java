package dev.storekey.architecture;

import com.tngtech.archunit.base.HasDescription;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/** Turns a plain "is this allowed?" into a condition that ArchUnit can report on. */
final class Conditions {
  private Conditions() {}

  static ArchCondition<JavaClass> onlyDependOn(BiPredicate<JavaClass, JavaClass> allowed) {
    return each(
        "depend only on what is allowed",
        JavaClass::getDirectDependenciesFromSelf,
        use ->
            use.getTargetClass().getBaseComponentType().isPrimitive()
                || allowed.test(use.getOriginClass(), use.getTargetClass().getBaseComponentType()));
  }

  static ArchCondition<JavaClass> onlyAccess(Predicate<JavaAccess<?>> allowed) {
    return each("call and read only what is allowed", JavaClass::getAccessesFromSelf, allowed);
  }

  static <T extends HasDescription> ArchCondition<T> satisfy(
      String description, Predicate<T> allowed) {
    return each(description, Set::of, allowed);
  }

  private static <T, P extends HasDescription> ArchCondition<T> each(
      String description, Function<T, Set<P>> parts, Predicate<P> allowed) {
    return new ArchCondition<>(description) {
      @Override
      public void check(T item, ConditionEvents events) {
        parts.apply(item).stream()
            .filter(allowed.negate())
            .forEach(
                part -> events.add(SimpleConditionEvent.violated(part, part.getDescription())));
      }
    };
  }
}
