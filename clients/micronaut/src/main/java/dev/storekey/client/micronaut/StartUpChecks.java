package dev.storekey.client.micronaut;

import dev.storekey.client.StorekeyClient;
import io.micronaut.context.env.Environment;
import io.micronaut.context.event.ApplicationEventListener;
import io.micronaut.context.event.StartupEvent;
import io.micronaut.context.exceptions.ConfigurationException;
import io.micronaut.context.processor.ExecutableMethodProcessor;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.HttpMethodMapping;
import io.micronaut.inject.BeanDefinition;
import io.micronaut.inject.ExecutableMethod;
import io.micronaut.web.router.Router;
import jakarta.inject.Singleton;
import java.util.List;

/** Stops an application that would not be guarded as its annotations say. */
@Singleton
final class StartUpChecks
    implements ExecutableMethodProcessor<RequiresScopes>, ApplicationEventListener<StartupEvent> {
  /** The setting's name in Hikari, in DBCP and in Tomcat's pool. */
  private static final List<String> INIT_SQL =
      List.of("connection-init-sql", "connection-init-sqls", "init-sql");

  @Override
  public void process(BeanDefinition<?> bean, ExecutableMethod<?, ?> method) {
    if (!bean.hasStereotype(Controller.class)
        || (!method.hasStereotype(HttpMethodMapping.class)
            && Guards.onMethod(bean.getBeanType(), method.getTargetMethod())
                .findAny()
                .isPresent())) {
      throw new ConfigurationException(
          "@RequiresScopes guards only routes, and "
              + bean.getBeanType().getName()
              + "."
              + method.getMethodName()
              + " is not one.");
    }
  }

  @Override
  public void onApplicationEvent(StartupEvent event) {
    event.getSource().getBean(StorekeyClient.class);
    Environment settings = event.getSource().getBean(Environment.class);
    event
        .getSource()
        .getBean(Router.class)
        .uriRoutes()
        .forEach(route -> RouteNeed.of(route, settings));
    requireSafePools(settings);
  }

  private static void requireSafePools(Environment settings) {
    if (!settings
        .getProperty(CallerSchema.MODE, String.class, "")
        .matches(CallerSchema.BY_SCHEMA)) {
      return;
    }
    for (String source : settings.getPropertyEntries("datasources")) {
      String pool = "datasources." + source + ".";
      // Otherwise a call outside a transaction would look as if it were in one, and nothing would
      // commit it.
      if (!settings.getProperty(pool + "auto-commit", Boolean.class, true)) {
        throw new ConfigurationException(
            "Tenants' schemas need " + pool + "auto-commit to be true.");
      }
      if (INIT_SQL.stream()
          .noneMatch(
              name ->
                  settings.getProperty(pool + name, String.class, "").contains("search_path"))) {
        throw new ConfigurationException(
            "Tenants' schemas need "
                + pool
                + "connection-init-sql=SET search_path = '', or SQL on a bare connection would use the schema public.");
      }
    }
  }
}
