package dev.storekey.bootstrap.harness;

import io.micronaut.core.io.service.MicronautMetaServiceLoaderUtils;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.HttpMethodMapping;
import io.micronaut.inject.BeanDefinition;
import io.micronaut.inject.BeanDefinitionReference;
import io.micronaut.inject.ExecutableMethod;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** The routes that the controllers declare. */
public final class ServedRoutes {
  private ServedRoutes() {}

  /** Each as {@code GET /path/{variable}}. */
  public static Set<String> all() {
    Set<String> routes = new TreeSet<>();
    for (BeanDefinitionReference<?> reference :
        MicronautMetaServiceLoaderUtils.findMetaMicronautServiceEntries(
            ServedRoutes.class.getClassLoader(), BeanDefinitionReference.class, null)) {
      if (reference.isPresent()
          && reference.getAnnotationMetadata().hasStereotype(Controller.class)) {
        BeanDefinition<?> controller = reference.load();
        for (ExecutableMethod<?, ?> method : controller.getExecutableMethods()) {
          method
              .getAnnotationTypeByStereotype(HttpMethodMapping.class)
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
