package dev.storekey.adapters.web.http;

import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import io.micronaut.http.server.netty.NettyServerCustomizer;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.http.HttpRequest;
import jakarta.inject.Singleton;

/**
 * RFC 3986 lets a path hold {@code +}, {@code &} and {@code ;} as themselves, and a {@code sub} may
 * have them. The router matches none of the three, so they are encoded before it looks. So is
 * {@code #}, which no request may hold and which would hide the rest of the query.
 */
@Singleton
final class PathLiterals implements BeanCreatedEventListener<NettyServerCustomizer.Registry> {

  @Override
  public NettyServerCustomizer.Registry onCreated(
      BeanCreatedEvent<NettyServerCustomizer.Registry> event) {
    event.getBean().register(Pipelines.withLast("path-literals", any -> new Encoder()));
    return event.getBean();
  }

  private static final class Encoder extends ChannelInboundHandlerAdapter {
    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
      if (message instanceof HttpRequest request) {
        ForwardAuth.flatten(request);
        Proxied.unwrap(request);
        String uri = request.uri().replace("#", "%23");
        int end = uri.contains("?") ? uri.indexOf('?') : uri.length();
        String path =
            uri.substring(0, end).replace("+", "%2B").replace("&", "%26").replace(";", "%3B");
        request.setUri(path.length() == end ? uri : path + uri.substring(end));
      }
      context.fireChannelRead(message);
    }
  }
}
