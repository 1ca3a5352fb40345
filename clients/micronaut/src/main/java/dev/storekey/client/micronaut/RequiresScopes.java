package dev.storekey.client.micronaut;

import io.micronaut.context.annotation.Executable;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a request through only if Storekey allows its credential. Any other gets Storekey's refusal,
 * or 503 if there is no decision.
 *
 * <pre>
 * &#64;Post("/shops/{shop}/orders")
 * &#64;RequiresScopes(value = "orders:write", shop = "shop")
 * Order create(String shop, Caller caller, &#64;Body NewOrder order) { ... }
 * </pre>
 *
 * <p>Every one that bears on a route counts: on the method, its controller, their supertypes, or an
 * annotation of your own. They must not name different shops or different {@code anyOf}. Micronaut
 * Security's rules, such as {@code @Secured}, apply as well.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@Executable(processOnStartup = true)
public @interface RequiresScopes {
  /** The scopes that are all needed. With none, any valid credential will do. */
  String[] value() default {};

  /** Scopes of which at least one is needed too, the mildest first. */
  String[] anyOf() default {};

  /**
   * The name of the route's variable that holds a shop's domain. The shop must be the account's,
   * and the credential must cover it.
   */
  String shop() default "";

  /**
   * Says that the route itself keeps each request to the caller's {@code shops()}. Without this or
   * {@link #shop}, a credential for only some shops is refused wherever a scope is needed, and a
   * route that takes a shop does not start.
   */
  boolean anyShop() default false;

  /**
   * The {@code uri} of one of the policy's resources, whose apps' tokens then pass too. It can be a
   * setting, as in <code>${orders.resource}</code>.
   */
  String resource() default "";
}
