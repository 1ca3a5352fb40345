package dev.storekey.adapters.web.access;

import dev.storekey.adapters.web.http.connection.Pipelines;
import io.micronaut.context.BeanProvider;
import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import io.micronaut.core.util.SupplierUtil;
import io.micronaut.http.server.netty.NettyServerCustomizer;
import jakarta.inject.Singleton;
import java.util.function.Supplier;

/** Adds a {@link FastPath} to each connection. */
@Singleton
final class FastPaths implements BeanCreatedEventListener<NettyServerCustomizer.Registry> {
  private final BeanProvider<DirectReplies> replies;

  FastPaths(BeanProvider<DirectReplies> replies) {
    this.replies = replies;
  }

  @Override
  public NettyServerCustomizer.Registry onCreated(
      BeanCreatedEvent<NettyServerCustomizer.Registry> event) {
    Supplier<DirectReplies> once = SupplierUtil.memoized(replies::get);
    event.getBean().register(Pipelines.withLast("direct-lane", any -> new FastPath(once.get())));
    return event.getBean();
  }
}
