package dev.storekey.adapters.web.http;

import io.micronaut.http.netty.channel.ChannelPipelineCustomizer;
import io.micronaut.http.server.netty.NettyServerCustomizer;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import java.util.function.Function;

/** Puts a handler into each connection's pipeline, just before the framework's own. */
public record Pipelines(String name, Function<Channel, ChannelHandler> handler)
    implements NettyServerCustomizer {
  @Override
  public NettyServerCustomizer specializeForChannel(Channel channel, ChannelRole role) {
    return new NettyServerCustomizer() {
      @Override
      public NettyServerCustomizer specializeForChannel(Channel child, ChannelRole childRole) {
        return Pipelines.this.specializeForChannel(child, childRole);
      }

      @Override
      public void onStreamPipelineBuilt() {
        channel
            .pipeline()
            .addBefore(
                ChannelPipelineCustomizer.HANDLER_MICRONAUT_INBOUND, name, handler.apply(channel));
      }
    };
  }
}
