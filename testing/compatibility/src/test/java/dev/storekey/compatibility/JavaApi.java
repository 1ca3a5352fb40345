package dev.storekey.compatibility;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiMethod;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Compares the public types of two sets of jars, with japicmp. */
final class JavaApi {
  private JavaApi() {}

  /** One line for each change that would stop a program from linking or from compiling. */
  static List<String> breaksBetween(List<Path> released, List<Path> current) {
    Options options = Options.newDefault();
    options.setAccessModifier(AccessModifier.PROTECTED);
    JarArchiveComparatorOptions comparison = JarArchiveComparatorOptions.of(options);
    comparison.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    comparison.setOldClassPath(classPathOf(released));
    comparison.setNewClassPath(classPathOf(current));
    return new JarArchiveComparator(comparison)
        .compare(archives(released), archives(current)).stream()
            .filter(type -> !isGeneratedByMicronaut(type))
            .flatMap(JavaApi::breaksIn)
            .toList();
  }

  private static Stream<String> breaksIn(JApiClass type) {
    String name = type.getFullyQualifiedName();
    return Stream.of(
            breaksOf(name, type),
            breaksOf(name + " superclass", type.getSuperclass()),
            type.getInterfaces().stream()
                .flatMap(
                    each -> breaksOf(name + " implements " + each.getFullyQualifiedName(), each)),
            type.getConstructors().stream().flatMap(each -> breaksOf(name + " constructor", each)),
            type.getMethods().stream()
                .filter(each -> !isNewAnnotationMemberWithADefault(each))
                .flatMap(each -> breaksOf(name + "." + each.getName(), each)),
            type.getFields().stream().flatMap(each -> breaksOf(name + "." + each.getName(), each)))
        .flatMap(lines -> lines);
  }

  private static Stream<String> breaksOf(String name, JApiCompatibility element) {
    return element.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .map(change -> name + ": " + change.getType());
  }

  private static boolean isGeneratedByMicronaut(JApiClass type) {
    return type.getFullyQualifiedName().matches(".*(\\.\\$|\\$Intercepted).*");
  }

  /** japicmp takes it for a new abstract method, though no use of the annotation has to name it. */
  private static boolean isNewAnnotationMemberWithADefault(JApiMethod method) {
    return method.getOldMethod().isEmpty()
        && method
            .getNewMethod()
            .filter(added -> added.getAttribute("AnnotationDefault") != null)
            .isPresent();
  }

  private static List<JApiCmpArchive> archives(List<Path> jars) {
    return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "n/a")).toList();
  }

  /** The jars, and then the third-party libraries whose types they extend. */
  private static List<String> classPathOf(List<Path> jars) {
    return Stream.concat(
            jars.stream().map(Path::toString),
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator)))
        .toList();
  }
}
