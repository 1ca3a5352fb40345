package dev.storekey.bootstrap.harness;

import dev.storekey.adapters.web.http.browser.WebPage;
import io.micronaut.core.io.service.MicronautMetaServiceLoaderUtils;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.HttpMethodMapping;
import io.micronaut.inject.BeanDefinition;
import io.micronaut.inject.BeanDefinitionReference;
import io.micronaut.inject.ExecutableMethod;
import jakarta.annotation.security.PermitAll;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The routes that Storekey's controllers declare. */
public final class ServedRoutes {
  private ServedRoutes() {}

  /** Those that are not pages, each as {@code GET /path/{variable}}. */
  public static Set<String> all() {
    return where(method -> !method.hasAnnotation(WebPage.class));
  }

  /** The pages that are for people who are signed in. */
  public static Set<String> guardedPages() {
    return where(
        method -> method.hasAnnotation(WebPage.class) && !method.hasAnnotation(PermitAll.class));
  }

  private static Set<String> where(Predicate<ExecutableMethod<?, ?>> wanted) {
    Set<String> routes = new TreeSet<>();
    for (BeanDefinitionReference<?> reference :
        MicronautMetaServiceLoaderUtils.findMetaMicronautServiceEntries(
            ServedRoutes.class.getClassLoader(), BeanDefinitionReference.class, null)) {
      if (reference.getBeanDefinitionName().startsWith("dev.storekey.")
          && reference.isPresent()
          && reference.getAnnotationMetadata().hasStereotype(Controller.class)) {
        BeanDefinition<?> controller = reference.load();
        for (ExecutableMethod<?, ?> method : controller.getExecutableMethods()) {
          method
              .getAnnotationTypeByStereotype(HttpMethodMapping.class)
              .filter(any -> wanted.test(method))
              .ifPresent(
                  verb -> {
                    String path =
                        controller.stringValue(Controller.class).orElse("")
                            + method.stringValue(verb).orElse("");
                    routes.add(verb.getSimpleName().toUpperCase(Locale.ROOT) + " " + path);
                  });
        }
      }
    }
    return routes;
  }
}
