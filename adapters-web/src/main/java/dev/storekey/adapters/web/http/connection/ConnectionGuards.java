package dev.storekey.adapters.web.http.connection;

import dev.storekey.adapters.web.http.config.WebSettings;
import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import io.micronaut.http.netty.channel.ChannelPipelineCustomizer;
import io.micronaut.http.server.netty.NettyServerCustomizer;
import io.netty.channel.ChannelPipeline;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Puts every connection under the {@link ConnectionLimit}, a {@link RequestDeadline} and a {@link
 * BufferLimit}.
 */
@Singleton
final class ConnectionGuards implements BeanCreatedEventListener<NettyServerCustomizer.Registry> {
  /** While it is read, a body of many short keys takes over ten times its size in the heap. */
  private static final int SHARE_OF_HEAP = 32;

  private final ConnectionLimit limit;

  ConnectionGuards(WebSettings settings) {
    this.limit = new ConnectionLimit(settings.maxConnections());
  }

  @Override
  public NettyServerCustomizer.Registry onCreated(
      BeanCreatedEvent<NettyServerCustomizer.Registry> event) {
    long room =
        Math.max(Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP, 2L * WebSettings.MAX_BODY_BYTES);
    AtomicLong shared = new AtomicLong(room);
    event.getBean().register(new Pipelines(pipeline -> guard(pipeline, shared)));
    return event.getBean();
  }

  private void guard(ChannelPipeline pipeline, AtomicLong room) {
    String codec = ChannelPipelineCustomizer.HANDLER_HTTP_SERVER_CODEC;
    RequestDeadline deadline = new RequestDeadline();
    pipeline
        .addBefore(codec, "first-byte", deadline.firstByte())
        .addAfter(codec, "deadline", deadline)
        .addAfter("deadline", "backlog", new BufferLimit(room))
        .addAfter(codec, "limit", limit.handlerFor(pipeline.channel()));
  }
}
