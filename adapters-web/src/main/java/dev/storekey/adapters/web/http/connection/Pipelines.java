package dev.storekey.adapters.web.http.connection;

import io.micronaut.http.netty.channel.ChannelPipelineCustomizer;
import io.micronaut.http.server.netty.NettyServerCustomizer;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelPipeline;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Lets {@code install} add its handlers to each connection's pipeline, once the framework has built
 * it.
 */
public record Pipelines(Consumer<ChannelPipeline> install) implements NettyServerCustomizer {
  /** For one handler, which is to see each request just before the framework does. */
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
