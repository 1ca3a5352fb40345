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
 * Adds the {@link ConnectionLimit}, a {@link RequestDeadline}, a {@link BufferLimit}, a {@link
 * TransferEncodingCheck} and a {@link RequestRewriter} to the pipeline of every new connection.
 */
@Singleton
final class ConnectionGuards implements BeanCreatedEventListener<NettyServerCustomizer.Registry> {
  /**
   * The heap size is divided by this to give the budget for buffered bodies. The share is small
   * because parsing a body of many short keys takes over ten times the body's size.
   */
  private static final int HEAP_DIVISOR = 32;

  private final ConnectionLimit limit;

  ConnectionGuards(WebSettings settings) {
    this.limit = new ConnectionLimit(settings.maxConnections());
  }

  @Override
  public NettyServerCustomizer.Registry onCreated(
      BeanCreatedEvent<NettyServerCustomizer.Registry> event) {
    long budget =
        Math.max(Runtime.getRuntime().maxMemory() / HEAP_DIVISOR, 2L * WebSettings.MAX_BODY_BYTES);
    AtomicLong shared = new AtomicLong(budget);
    event.getBean().register(new Pipelines(pipeline -> guard(pipeline, shared)));
    return event.getBean();
  }

  private void guard(ChannelPipeline pipeline, AtomicLong budget) {
    String codec = ChannelPipelineCustomizer.HANDLER_HTTP_SERVER_CODEC;
    RequestDeadline deadline = new RequestDeadline();
    pipeline
        .addBefore(codec, "first-byte", deadline.firstByte())
        .addAfter(codec, "deadline", deadline)
        .addAfter("deadline", "buffer-limit", new BufferLimit(budget))
        .addAfter("buffer-limit", "transfer-encoding", new TransferEncodingCheck())
        .addAfter("transfer-encoding", "request-rewriter", new RequestRewriter())
        .addAfter(codec, "limit", limit.handlerFor(pipeline.channel()));
  }
}
