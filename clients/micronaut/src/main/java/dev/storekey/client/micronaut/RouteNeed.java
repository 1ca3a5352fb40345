package dev.storekey.client.micronaut;

import dev.storekey.client.Caller;
import dev.storekey.client.Need;
import io.micronaut.context.env.Environment;
import io.micronaut.context.exceptions.ConfigurationException;
import io.micronaut.core.type.Argument;
import io.micronaut.http.uri.UriMatchVariable;
import io.micronaut.web.router.UriRouteInfo;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one route asks of Storekey.
 *
 * @param shop the variable that holds the shop, if the route is about one
 * @param bodyHoldsShop whether its body has a place for another shop
 * @param anyShop whether it keeps to the caller's shops by itself
 * @param takesShop whether one of its inputs looks like a shop
 * @param annotated whether it has {@link RequiresScopes}
 * @param takesCaller whether it has an argument that must be given a {@link Caller}
 */
record RouteNeed(
    Need scopes,
    @Nullable UriMatchVariable shop,
    boolean bodyHoldsShop,
    boolean anyShop,
    boolean takesShop,
    boolean annotated,
    boolean takesCaller) {
  static final RouteNeed NONE =
      new RouteNeed(Need.scopes(), null, false, false, false, false, false);

  /** Throws if the route could not be guarded as it is written. */
  static RouteNeed of(UriRouteInfo<?, ?> route, Environment settings) {
    try {
      List<RequiresScopes> guards = guardsOf(route);
      UriMatchVariable shop =
          onlyOne("shop", guards.stream().map(RequiresScopes::shop).filter(name -> !name.isEmpty()))
              .map(name -> variableOf(route, name))
              .orElse(null);
      boolean anyShop = shop == null && guards.stream().anyMatch(RequiresScopes::anyShop);
      Optional<String> input = ShopInputs.firstOf(route);
      if (!guards.isEmpty() && shop == null && !anyShop && input.isPresent()) {
        throw new IllegalArgumentException(
            "It takes a shop that nothing checks. Make that a variable of the route, and add shop = \""
                + input.get()
                + "\" to its @RequiresScopes; or add anyShop = true, if the route itself keeps to the caller's shops.");
      }
      Need need = anyShop ? scopesIn(guards).onAnyShop() : scopesIn(guards);
      Optional<String> resource =
          onlyOne(
              "resource",
              guards.stream().map(RequiresScopes::resource).filter(uri -> !uri.isEmpty()));
      return new RouteNeed(
          resource
              .map(settings.getPlaceholderResolver()::resolveRequiredPlaceholders)
              .map(need::atResource)
              .orElse(need),
          shop,
          shop != null && BodyShops.canReach(route, shop.getName()),
          anyShop,
          input.isPresent(),
          !guards.isEmpty(),
          takesCaller(route));
    } catch (IllegalArgumentException e) {
      throw new ConfigurationException(
          "Storekey cannot guard " + route.getUriMatchTemplate() + ": " + e.getMessage());
    }
  }

  boolean needsCaller() {
    return annotated || takesCaller;
  }

  /**
   * The scopes that Micronaut Security may take for roles. It knows nothing of shops, so it gets
   * none where a scope would let the caller reach a shop that they do not cover.
   */
  Set<String> rolesOf(Caller caller) {
    boolean withinShops = shop != null || anyShop || (!takesShop && caller.shops().contains("*"));
    return withinShops ? caller.scopes() : Set.of();
  }

  private static List<RequiresScopes> guardsOf(UriRouteInfo<?, ?> route) {
    List<RequiresScopes> guards =
        Guards.of(route.getDeclaringType(), route.getTargetMethod().getTargetMethod());
    Guards.requireAllOf(route.getAnnotationMetadata(), guards);
    return guards;
  }

  private static Need scopesIn(List<RequiresScopes> guards) {
    Need all =
        Need.scopes(
            guards.stream()
                .flatMap(guard -> Stream.of(guard.value()))
                .distinct()
                .toArray(String[]::new));
    Stream<List<String>> choices =
        guards.stream().map(guard -> List.of(guard.anyOf())).filter(choice -> !choice.isEmpty());
    return onlyOne("anyOf", choices)
        .map(choice -> all.andAnyOf(choice.toArray(String[]::new)))
        .orElse(all);
  }

  private static <T> Optional<T> onlyOne(String member, Stream<T> values) {
    List<T> different = values.distinct().toList();
    if (different.size() > 1) {
      throw new IllegalArgumentException(
          "It can have one " + member + ", and its annotations give " + different + ".");
    }
    return different.stream().findAny();
  }

  private static boolean takesCaller(UriRouteInfo<?, ?> route) {
    List<Argument<?>> arguments = List.of(route.getTargetMethod().getArguments());
    if (arguments.stream()
        .anyMatch(
            argument ->
                argument.isOptional() && argument.getWrappedType().getType() == Caller.class)) {
      throw new IllegalArgumentException("Take a @Nullable Caller, in place of an Optional.");
    }
    return arguments.stream()
        .anyMatch(argument -> argument.getType() == Caller.class && !argument.isNullable());
  }

  private static UriMatchVariable variableOf(UriRouteInfo<?, ?> route, String name) {
    List<UriMatchVariable> variables = route.getUriMatchTemplate().getVariables();
    UriMatchVariable shop =
        variables.stream()
            .filter(variable -> variable.getName().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "Its shop is \""
                            + name
                            + "\", and the route's variables are "
                            + variables.stream().map(UriMatchVariable::getName).toList()
                            + "."));
    if (shop.isQuery() && route.getHttpMethod().permitsRequestBody()) {
      throw new IllegalArgumentException(
          "Put its shop in the path. Micronaut would let a field of the body replace one in the query.");
    }
    return shop;
  }
}
