package dev.storekey.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What each module may use. */
final class Layers {
  /** No files, sockets, SQL or logging. */
  private static final Pattern PURE_JDK =
      Pattern.compile(
          "java\\.(lang(\\.(annotation|invoke|runtime))?|math|nio(\\.charset)?|security|text|time(\\..+)?|util(\\.(concurrent(\\..+)?|function|regex|stream))?)|org\\.jspecify\\.annotations");

  /** A package of the domain may use those of a lower rank. The aggregates share the top one. */
  private static final Map<String, Integer> DOMAIN_RANKS =
      Map.of("shared", 0, "access", 1, "account", 2);

  private static final int AGGREGATE = 3;

  private static final Pattern OURS =
      Pattern.compile(
          "dev\\.storekey\\.(?:architecture\\.fixtures\\.)?(adapters\\.\\w+|\\w+)\\.?(\\w*).*");

  /** {@code concept} is the package just inside the module. */
  private record Place(String module, String concept) {
    static Place of(JavaClass type) {
      Matcher name = OURS.matcher(type.getPackageName());
      return name.matches() ? new Place(name.group(1), name.group(2)) : new Place("", "");
    }

    boolean isIn(String name) {
      return module.equals(name);
    }

    int rank() {
      return DOMAIN_RANKS.getOrDefault(concept, AGGREGATE);
    }
  }

  private Layers() {}

  static boolean domainMayUse(JavaClass user, JavaClass used) {
    Place from = Place.of(user);
    Place to = Place.of(used);
    return isPureJdk(used) || from.equals(to) || (to.isIn("domain") && to.rank() < from.rank());
  }

  static boolean applicationMayUse(JavaClass user, JavaClass used) {
    Place to = Place.of(used);
    return isPureJdk(used)
        || to.isIn("domain")
        || (to.isIn("application") && Features.mayUse(Place.of(user).concept(), to.concept()));
  }

  static boolean outerModuleMayUse(JavaClass user, JavaClass used) {
    Place from = Place.of(user);
    Place to = Place.of(used);
    if (to.isIn("") || to.isIn(from.module()) || to.isIn("network")) {
      return true;
    }
    return from.module().startsWith("adapters.")
        ? Set.of("domain", "application", "upstream", "json").contains(to.module())
        : (from.isIn("upstream") || from.isIn("json")) && to.isIn("domain");
  }

  static boolean clientLibraryMayUse(JavaClass user, JavaClass used) {
    Place to = Place.of(used);
    return to.isIn("") || to.equals(Place.of(user)) || to.equals(new Place("client", ""));
  }

  /** No framework. */
  static boolean plainClientMayUse(JavaClass user, JavaClass used) {
    return Place.of(used).equals(Place.of(user))
        || used.getPackageName()
            .matches("(javax?|org\\.jspecify|com\\.fasterxml\\.jackson\\.jr)\\..+");
  }

  /** Unlike the rest of their package, these two reach no network. */
  private static boolean isPureJdk(JavaClass type) {
    return Set.of("java.net.URI", "java.net.URLDecoder", "java.net.URLEncoder")
            .contains(type.getName())
        || PURE_JDK.matcher(type.getPackageName()).matches();
  }
}
