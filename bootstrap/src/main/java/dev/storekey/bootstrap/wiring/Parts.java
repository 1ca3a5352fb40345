package dev.storekey.bootstrap.wiring;

import dev.storekey.bootstrap.settings.Settings;
import io.micronaut.context.ApplicationContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What has been opened so far, to be handed to the application context and closed in reverse. */
public final class Parts implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Parts.class);

  private final List<Object> beans = new ArrayList<>();
  private final Map<String, Object> properties = new HashMap<>();
  private final Deque<AutoCloseable> open = new ArrayDeque<>();

  public <T> T bean(T bean) {
    beans.add(bean);
    return bean;
  }

  public void properties(Map<String, Object> more) {
    properties.putAll(more);
  }

  public synchronized <T extends AutoCloseable> T closing(T resource) {
    open.push(resource);
    return resource;
  }

  /** Micronaut reads no settings of its own: every one goes through {@link Settings}. */
  public ApplicationContext startContext() {
    return closing(
        ApplicationContext.builder()
            .deduceEnvironment(false)
            .enableDefaultPropertySources(false)
            .environmentPropertySource(false)
            .bootstrapEnvironment(false)
            .banner(false)
            .properties(properties)
            .singletons(beans.toArray())
            .start());
  }

  @Override
  public synchronized void close() {
    while (!open.isEmpty()) {
      try {
        open.pop().close();
      } catch (Exception e) {
        LOG.warn("Something did not close cleanly", e);
      }
    }
  }
}
