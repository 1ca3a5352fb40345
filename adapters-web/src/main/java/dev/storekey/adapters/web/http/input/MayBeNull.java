package dev.storekey.adapters.web.http.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an optional field of a {@link JsonBody} in which {@code null} means "left out". Other
 * fields refuse {@code null}: it may be a bug in the client, and the field's default may grant more
 * access than the client intended.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface MayBeNull {
  /** Whether {@code null} is read as empty text instead, for a field in which it means "none". */
  boolean asEmpty() default false;
}
