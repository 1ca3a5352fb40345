package dev.storekey.client.micronaut;

import io.micronaut.core.annotation.AnnotationMetadata;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds every {@link RequiresScopes} that bears on a method. Micronaut's own view of annotations
 * lets one replace another, which here would drop a scope or a shop without a word.
 */
final class Guards {
  private Guards() {}

  /**
   * Those on the controller, on all that it extends or implements, and on each declaration of the
   * method there.
   */
  static List<RequiresScopes> of(Class<?> controller, Method method) {
    return Stream.concat(lineageOf(controller).flatMap(Guards::on), onMethod(controller, method))
        .distinct()
        .toList();
  }

  /** Those on the method's declarations alone. */
  static Stream<RequiresScopes> onMethod(Class<?> controller, Method method) {
    return lineageOf(controller)
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .filter(other -> declares(other, method))
        .flatMap(Guards::on);
  }

  /**
   * Throws if the compiler saw a scope or a shop that reflection does not, as it does through
   * {@code @AliasFor}, or in an annotation that is not kept until run time.
   */
  static void requireAllOf(AnnotationMetadata compiled, List<RequiresScopes> found) {
    Map<String, Function<RequiresScopes, String[]>> members =
        Map.of(
            "value", RequiresScopes::value,
            "anyOf", RequiresScopes::anyOf,
            "shop", guard -> new String[] {guard.shop()});
    boolean missed =
        (found.isEmpty() && compiled.hasStereotype(RequiresScopes.class))
            || members.entrySet().stream()
                .anyMatch(
                    member ->
                        !found.stream()
                            .flatMap(member.getValue().andThen(Stream::of))
                            .toList()
                            .containsAll(
                                List.of(
                                    compiled.stringValues(RequiresScopes.class, member.getKey()))));
    if (missed) {
      throw new IllegalArgumentException(
          "Its @RequiresScopes cannot be read at run time. An annotation that carries it needs @Retention(RUNTIME), and cannot fill it in with @AliasFor.");
    }
  }

  /** Those on it, and on its annotations. */
  private static Stream<RequiresScopes> on(AnnotatedElement element) {
    return on(element, new HashSet<>());
  }

  private static Stream<RequiresScopes> on(AnnotatedElement element, Set<AnnotatedElement> seen) {
    return !seen.add(element)
        ? Stream.empty()
        : Stream.of(element.getDeclaredAnnotations())
            .flatMap(
                annotation ->
                    annotation instanceof RequiresScopes guard
                        ? Stream.of(guard)
                        : on(annotation.annotationType(), seen));
  }

  private static Stream<Class<?>> lineageOf(Class<?> type) {
    return Stream.concat(
        Stream.of(type),
        Stream.<Class<?>>concat(
                Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .flatMap(Guards::lineageOf));
  }

  private static boolean declares(Method other, Method method) {
    return other.getName().equals(method.getName())
        && other.getParameterCount() == method.getParameterCount()
        && IntStream.range(0, method.getParameterCount())
            .allMatch(
                i ->
                    other.getParameterTypes()[i].equals(method.getParameterTypes()[i])
                        || other.getGenericParameterTypes()[i] instanceof TypeVariable);
  }
}
