package dev.storekey.client.micronaut;

import io.micronaut.core.beans.BeanIntrospection;
import io.micronaut.core.bind.annotation.Bindable;
import io.micronaut.core.type.Argument;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.http.uri.UriMatchTemplate;
import io.micronaut.web.router.UriRouteInfo;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds, by their names, the inputs of a route that look as if they held a shop. */
final class ShopInputs {
  /** The word, in {@code shop}, {@code shopDomain}, {@code to_shop} or {@code toShop}. */
  private static final Pattern NAME =
      Pattern.compile("(?:(?<!\\p{Alpha})shop|Shop)s?(?!\\p{Lower})");

  /** A variable of any name, as in <code>/shops/{domain}</code>. */
  private static final Pattern BELOW_SHOPS = Pattern.compile("/shops?(?:/\\{\\+?|\\{/)(\\w+)");

  private ShopInputs() {}

  /** Among the variables of its template, its arguments, and the properties of a request bean. */
  static Optional<String> firstOf(UriRouteInfo<?, ?> route) {
    UriMatchTemplate template = route.getUriMatchTemplate();
    Stream<String> names =
        Stream.concat(
            template.getVariableNames().stream(),
            Stream.of(route.getTargetMethod().getArguments()).flatMap(ShopInputs::namesIn));
    return Stream.concat(
            names.filter(NAME.asPredicate()),
            BELOW_SHOPS.matcher(template.toString()).results().map(found -> found.group(1)))
        .findFirst();
  }

  private static Stream<String> namesIn(Argument<?> argument) {
    if (argument.isAnnotationPresent(RequestBean.class)) {
      return Stream.of(BeanIntrospection.getIntrospection(argument.getType()).getPropertyNames());
    }
    return argument.isAnnotationPresent(Body.class)
        ? argument.getAnnotationMetadata().stringValue(Body.class).stream()
        : Stream.concat(
            Stream.of(argument.getName()),
            argument.getAnnotationMetadata().stringValue(Bindable.class).stream());
  }
}
