package dev.storekey.adapters.web.http.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an optional field of a {@link JsonBody} in which {@code null} is taken as "left out". In
 * any other it is refused: a client's null may be a bug, and the default may grant more than was
 * meant.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface MayBeNull {}
