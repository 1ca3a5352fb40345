package dev.storekey.adapters.web.http.connection;

import io.micronaut.http.netty.channel.ChannelPipelineCustomizer;
import io.micronaut.http.server.netty.NettyServerCustomizer;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelPipeline;
import java.util.function.Consumer;
import java.util.function.Function;

/** Calls {@code install} on each connection's Netty pipeline, after Micronaut has built it. */
public record Pipelines(Consumer<ChannelPipeline> install) implements NettyServerCustomizer {
  /** Installs one handler directly before Micronaut's own inbound handler. */
  public static Pipelines withLast(String name, Function<Channel, ChannelHandler> handler) {
    return new Pipelines(
        pipeline ->
            pipeline.addBefore(
                ChannelPipelineCustomizer.HANDLER_MICRONAUT_INBOUND,
                name,
                handler.apply(pipeline.channel())));
  }

  @Override
  public NettyServerCustomizer specializeForChannel(Channel channel, ChannelRole role) {
    return new NettyServerCustomizer() {
      @Override
      public NettyServerCustomizer specializeForChannel(Channel child, ChannelRole childRole) {
        return Pipelines.this.specializeForChannel(child, childRole);
      }

      @Override
      public void onStreamPipelineBuilt() {
        install.accept(channel.pipeline());
      }
    };
  }
}
