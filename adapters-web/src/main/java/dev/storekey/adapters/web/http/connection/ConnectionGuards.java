package dev.storekey.adapters.web.http.connection;

import dev.storekey.adapters.web.http.config.TrustedProxies;
import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.adapters.web.http.load.MemoryBudget;
import dev.storekey.adapters.web.http.load.Payer;
import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import io.micronaut.core.convert.ConversionService;
import io.micronaut.http.netty.NettyHttpHeaders;
import io.micronaut.http.netty.channel.ChannelPipelineCustomizer;
import io.micronaut.http.server.netty.NettyServerCustomizer;
import io.netty.channel.Channel;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.http.HttpRequest;
import jakarta.inject.Singleton;
import java.net.InetSocketAddress;

/**
 * Adds the {@link ConnectionLimit}, a {@link RequestDeadline}, a {@link BufferLimit}, a {@link
 * TransferEncodingCheck}, a {@link RequestRewriter} and a {@link ReplyWatch} to the pipeline of
 * every new connection.
 */
@Singleton
final class ConnectionGuards implements BeanCreatedEventListener<NettyServerCustomizer.Registry> {

  private final ConnectionLimit limit;
  private final MemoryBudget budget;
  private final TrustedProxies proxies;

  ConnectionGuards(WebSettings settings, MemoryBudget budget) {
    this.limit = new ConnectionLimit(settings.maxConnections());
    this.budget = budget;
    this.proxies = settings.trustedProxies();
  }

  @Override
  public NettyServerCustomizer.Registry onCreated(
      BeanCreatedEvent<NettyServerCustomizer.Registry> event) {

    event.getBean().register(new Pipelines(this::guard));
    event.getBean().register(Pipelines.withLast("reply-watch", ReplyWatch::new));
    return event.getBean();
  }

  private void guard(ChannelPipeline pipeline) {
    String codec = ChannelPipelineCustomizer.HANDLER_HTTP_SERVER_CODEC;
    RequestDeadline deadline = new RequestDeadline();
    pipeline
        .addBefore(codec, "first-byte", deadline.firstByte())
        .addAfter(codec, "deadline", deadline)
        .addAfter(
            "deadline",
            "buffer-limit",
            new BufferLimit(budget, request -> senderOf(request, pipeline.channel())))
        .addAfter("buffer-limit", "transfer-encoding", new TransferEncodingCheck())
        .addAfter("transfer-encoding", "request-rewriter", new RequestRewriter())
        .addAfter(codec, "limit", limit.handlerFor(pipeline.channel()));
  }

  /** A body is buffered before its caller is known. */
  private Payer senderOf(HttpRequest request, Channel channel) {
    return Payer.stranger(
        proxies.deviceOf(
            new NettyHttpHeaders(request.headers(), ConversionService.SHARED),
            (InetSocketAddress) channel.remoteAddress()));
  }
}
