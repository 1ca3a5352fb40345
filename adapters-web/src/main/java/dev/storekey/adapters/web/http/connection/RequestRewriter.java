package dev.storekey.adapters.web.http.connection;

import dev.storekey.adapters.web.http.gate.ConsoleProxy;
import dev.storekey.adapters.web.http.gate.ForwardAuth;
import io.micronaut.http.MediaType;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpRequest;

/**
 * Rewrites each request before it is routed.
 *
 * <ul>
 *   <li>A request to the gateway becomes one plain GET: see {@link ForwardAuth#rewriteAsGet}.
 *   <li>A request through the console's proxy loses its prefix: see {@link ConsoleProxy#unwrap}.
 *   <li>{@code +}, {@code &} and {@code ;} in a path are percent-encoded. RFC 3986 allows them, and
 *       a {@code sub} may have them, but the router matches none of the three.
 *   <li>So is {@code #}, which would hide the rest of the query.
 *   <li>An encoded slash is hidden from the router: see {@link EncodedSlashes}.
 *   <li>An {@code Accept} that names only the type of errors is dropped. Generated clients send it
 *       to a route whose success has no body, and the router would refuse it.
 * </ul>
 */
final class RequestRewriter extends ChannelInboundHandlerAdapter {
  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    if (message instanceof HttpRequest request) {
      ForwardAuth.rewriteAsGet(request);
      ConsoleProxy.unwrap(request);
      if (request
          .headers()
          .contains(
              HttpHeaderNames.ACCEPT, MediaType.APPLICATION_JSON_PROBLEM, /* ignoreCase= */ true)) {
        request.headers().remove(HttpHeaderNames.ACCEPT);
      }
      String uri = request.uri().replace("#", "%23");
      int end = uri.contains("?") ? uri.indexOf('?') : uri.length();
      String path =
          EncodedSlashes.hiddenIn(uri.substring(0, end))
              .replace("+", "%2B")
              .replace("&", "%26")
              .replace(";", "%3B");
      request.setUri(path.length() == end ? uri : path + uri.substring(end));
    }
    context.fireChannelRead(message);
  }
}
