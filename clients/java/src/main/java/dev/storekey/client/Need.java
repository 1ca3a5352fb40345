package dev.storekey.client;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a request needs of its credential.
 *
 * <pre>{@code
 * Need.scopes("orders:write").onShop(shop)
 * }</pre>
 */
public final class Need {
  private final List<String> scopes;
  private final List<String> anyScopes;
  private final @Nullable String shop;
  private final boolean anyShop;
  private final @Nullable String resource;

  private Need(
      List<String> scopes,
      List<String> anyScopes,
      @Nullable String shop,
      boolean anyShop,
      @Nullable String resource) {
    this.resource = resource;
    this.scopes = scopes;
    this.anyScopes = anyScopes;
    this.shop = shop;
    this.anyShop = anyShop;
  }

  /**
   * Needs all of these scopes, over every shop of the account unless {@link #onShop} or {@link
   * #onAnyShop} follows. With none, any valid credential will do.
   */
  public static Need scopes(String... scopes) {
    return new Need(named(scopes), List.of(), null, false, null);
  }

  /**
   * Also needs at least one of these scopes. Put the mildest first: only the first that the caller
   * holds counts as used.
   *
   * @throws IllegalArgumentException if none is given, or this need has such a choice already
   */
  public Need andAnyOf(String... choice) {
    if (choice.length == 0 || !anyScopes.isEmpty()) {
      throw new IllegalArgumentException(
          "A need can have one choice of scopes, and it must name at least one.");
    }
    return new Need(scopes, named(choice), shop, anyShop, resource);
  }

  /**
   * Also needs the shop to be the account's, and the credential to cover it.
   *
   * @throws IllegalArgumentException if the shop is null or blank, or this need has a shop already
   *     or is on any
   */
  public Need onShop(String domain) {
    if (shop != null || anyShop) {
      throw new IllegalArgumentException(
          "A need can have one shop, or be on any. Check each shop by itself.");
    }
    return new Need(scopes, anyScopes, Arguments.requireText("The shop", domain), false, resource);
  }

  /**
   * Lets in a credential that covers only some of the account's shops. You must then keep the
   * request to {@link Caller#shops()}.
   *
   * @throws IllegalArgumentException if this need has a shop
   */
  public Need onAnyShop() {
    if (shop != null) {
      throw new IllegalArgumentException("A need that has a shop cannot also be on any.");
    }
    return new Need(scopes, anyScopes, null, true, resource);
  }

  /**
   * Also lets in the tokens that apps were given for this resource, which pass no other check.
   *
   * @param uri that of one of the policy's {@code resources}
   */
  public Need atResource(String uri) {
    return new Need(scopes, anyScopes, shop, anyShop, Arguments.requireText("The resource", uri));
  }

  Query query() {
    return new Query()
        .with("scope", scopes)
        .with("any_scope", anyScopes)
        .with("shop", shop)
        .with("any_shop", anyShop ? "true" : null)
        .with("resource", resource);
  }

  /** As far as the reply shows: it does not say whose a shop is. */
  boolean isMetBy(Caller caller) {
    return caller.scopes().containsAll(scopes)
        && (anyScopes.isEmpty() || !Collections.disjoint(anyScopes, caller.scopes()))
        && isMetByShops(caller.shops());
  }

  private boolean isMetByShops(List<String> covered) {
    if (covered.contains("*")) {
      return true;
    }
    return shop == null
        ? anyShop || (scopes.isEmpty() && anyScopes.isEmpty())
        : covered.contains(shop.strip().toLowerCase(Locale.ROOT).replaceFirst("\\.$", ""));
  }

  @Override
  public String toString() {
    return "Need[" + query() + "]";
  }

  private static List<String> named(String... scopes) {
    return Stream.of(scopes).map(scope -> Arguments.requireText("A scope", scope)).toList();
  }

  /** Only the server can say where a token for a resource is to be had. */
  boolean isAtAResource() {
    return resource != null;
  }
}
