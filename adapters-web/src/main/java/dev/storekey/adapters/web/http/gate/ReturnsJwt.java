package dev.storekey.adapters.web.http.gate;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a route whose reply holds a session JWT. {@link ConsoleProxy} refuses such routes, so that
 * a script in the console cannot obtain a JWT.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface ReturnsJwt {}
