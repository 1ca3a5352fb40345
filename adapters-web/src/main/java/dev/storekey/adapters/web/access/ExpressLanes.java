package dev.storekey.adapters.web.access;

import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.adapters.web.http.connection.Pipelines;
import dev.storekey.adapters.web.http.context.OutcomeFilter;
import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.CheckAccess;
import io.micronaut.context.BeanProvider;
import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import io.micronaut.http.server.netty.NettyServerCustomizer;
import io.micronaut.json.JsonMapper;
import io.netty.channel.EventLoop;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Adds an {@link ExpressLane} to each connection, but only if checking a credential needs no
 * network call and so may run on an event loop.
 */
@Singleton
final class ExpressLanes implements BeanCreatedEventListener<NettyServerCustomizer.Registry> {
  private final boolean local;
  private final Supplier<ExpressBatch> newBatch;
  private final Map<EventLoop, ExpressBatch> batches = new ConcurrentHashMap<>();

  ExpressLanes(
      WebSettings settings,
      BeanProvider<Authenticate> credentials,
      BeanProvider<CheckAccess> checkAccess,
      BeanProvider<JsonMapper> json,
      BeanProvider<OutcomeFilter> outcomes) {
    this.local = settings.checksAreLocal();
    this.newBatch =
        () -> new ExpressBatch(credentials.get(), checkAccess.get(), json.get(), outcomes.get());
  }

  @Override
  public NettyServerCustomizer.Registry onCreated(
      BeanCreatedEvent<NettyServerCustomizer.Registry> event) {
    if (local) {
      event
          .getBean()
          .register(
              Pipelines.withLast(
                  "express-lane",
                  channel ->
                      new ExpressLane(
                          batches.computeIfAbsent(channel.eventLoop(), any -> newBatch.get()))));
    }
    return event.getBean();
  }
}
