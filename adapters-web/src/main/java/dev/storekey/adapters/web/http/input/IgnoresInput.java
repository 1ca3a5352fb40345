package dev.storekey.adapters.web.http.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Exempts a route from the checks of {@link DeclaredInput}. For routes that must work whatever they
 * are sent, and where neither the query nor the body affects what is granted; and for those that
 * check their input themselves.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface IgnoresInput {}
