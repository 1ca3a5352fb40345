package dev.storekey.architecture;

import com.tngtech.archunit.core.domain.JavaAccess;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the JDK's pure parts from those that read the clock or roll dice. */
final class Purity {
  /** Of the classes that can do either, the core may call only this. */
  private static final Set<String> ALLOWED =
      Set.of("java.time.InstantSource.instant", "java.lang.System.arraycopy");

  private static final Pattern IMPURE_CLASS =
      Pattern.compile(
          "java\\.(lang\\.System|text\\.\\w*DateFormat|time\\.(Clock|InstantSource)|util\\.(Date|\\w*Calendar|UUID)|.*Random\\w*|security\\.KeyPairGenerator)");

  private static final Set<String> IMPURE_METHODS = Set.of("now", "random", "shuffle");

  private Purity() {}

  static boolean isDeterministic(JavaAccess<?> access) {
    String owner = access.getTargetOwner().getName();
    return !owner.startsWith("java.")
        || ALLOWED.contains(owner + "." + access.getName())
        || !(IMPURE_CLASS.matcher(owner).matches() || IMPURE_METHODS.contains(access.getName()));
  }
}
