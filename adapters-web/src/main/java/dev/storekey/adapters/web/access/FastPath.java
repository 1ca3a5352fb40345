package dev.storekey.adapters.web.access;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import dev.storekey.adapters.web.http.connection.RawReplies;
import dev.storekey.adapters.web.http.context.Outcomes;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpContent;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.util.ReferenceCountUtil;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Takes one connection's {@link PlainRequests} straight to the {@link AccessEndpoints}, since the
 * framework's routing and filters cost more than a decision does. Everything else is passed on
 * unchanged.
 *
 * <p>Replies keep the order of their requests. A request is taken only if the framework has none
 * unanswered, and whatever follows it waits until it has been answered.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Netty reports a failed write down the pipeline.
final class FastPath extends ChannelDuplexHandler {
  private final DirectReplies replies;

  /** How many requests the framework has yet to answer. */
  private int unanswered;

  /** A plain request whose end has not come yet. */
  private @Nullable Arriving arriving;

  private boolean deciding;

  /** The messages and errors that came while deciding. No more is read until they have gone on. */
  private final Queue<Object> waiting = new ArrayDeque<>(1);

  private boolean readAskedFor;
  private @Nullable ChannelPromise closeAskedFor;

  private record Arriving(String route, HttpRequest request, List<HttpContent> parts) {
    boolean takesForm() {
      return route.equals(Outcomes.INTROSPECTION);
    }
  }

  FastPath(DirectReplies replies) {
    this.replies = replies;
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    if (deciding) {
      waiting.add(message);
    } else if (message instanceof HttpRequest request) {
      String route =
          unanswered == 0 && context.channel().isWritable() ? PlainRequests.routeOf(request) : null;
      if (route == null) {
        unanswered++;
        context.fireChannelRead(request);
      } else {
        arriving = new Arriving(route, request, new ArrayList<>(1));
      }
    } else if (arriving != null && message instanceof HttpContent part) {
      receive(context, arriving, part);
    } else {
      context.fireChannelRead(message);
    }
  }

  /** A proxy may announce the original request's body to the gateway, and never send it. */
  @Override
  public void channelReadComplete(ChannelHandlerContext context) {
    if (arriving != null && !arriving.takesForm()) {
      handOver(context);
    }
    context.fireChannelReadComplete();
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable error) {
    if (deciding) {
      waiting.add(error);
    } else {
      handOver(context);
      context.fireExceptionCaught(error);
    }
  }

  @Override
  public void read(ChannelHandlerContext context) {
    readAskedFor = !waiting.isEmpty();
    if (!readAskedFor) {
      context.read();
    }
  }

  @Override
  public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
    if (RawReplies.ends(message)) {
      unanswered--;
    }
    context.write(message, promise);
  }

  /** At shutdown the framework closes the connections that look idle to it. */
  @Override
  public void close(ChannelHandlerContext context, ChannelPromise promise) {
    if (deciding && closeAskedFor == null) {
      closeAskedFor = promise;
    } else {
      context.close(promise);
    }
  }

  @Override
  public void handlerRemoved(ChannelHandlerContext context) {
    if (arriving != null) {
      arriving.parts().forEach(HttpContent::release);
      arriving = null;
    }
    waiting.forEach(ReferenceCountUtil::release);
    waiting.clear();
  }

  private void receive(ChannelHandlerContext context, Arriving request, HttpContent part) {
    request.parts().add(part);
    if (part.decoderResult().isFailure() || (part.content().isReadable() && !request.takesForm())) {
      handOver(context);
      return;
    }
    if (!(part instanceof LastHttpContent)) {
      return;
    }
    String body = textOf(request.parts());
    if (request.takesForm() && !PlainRequests.isPlainForm(body, 0)) {
      handOver(context);
      return;
    }
    request.parts().forEach(HttpContent::release);
    arriving = null;
    deciding = true;
    replies
        .answer(request.route(), request.request(), body, context.channel())
        .whenComplete(
            (response, failure) -> {
              if (context.executor().inEventLoop() && waiting.isEmpty()) {
                send(context, response, failure);
              } else {
                context.executor().execute(() -> send(context, response, failure));
              }
            });
  }

  private static String textOf(List<HttpContent> parts) {
    return parts.size() == 1
        ? parts.get(0).content().toString(ISO_8859_1)
        : parts.stream().map(part -> part.content().toString(ISO_8859_1)).collect(joining());
  }

  /** Gives the framework what has come of the arriving request, if there is one. */
  private void handOver(ChannelHandlerContext context) {
    Arriving request = arriving;
    if (request != null) {
      arriving = null;
      unanswered++;
      context.fireChannelRead(request.request());
      request.parts().forEach(context::fireChannelRead);
    }
  }

  private void send(
      ChannelHandlerContext context, FullHttpResponse response, @Nullable Throwable failure) {
    deciding = false;
    if (failure != null) {
      context.fireExceptionCaught(failure).close();
    } else if (closeAskedFor != null) {
      HttpUtil.setKeepAlive(response, false);
      context.writeAndFlush(response, context.voidPromise());
    } else {
      context.writeAndFlush(response, context.voidPromise());
      goOn(context);
    }
    if (closeAskedFor != null) {
      context.close(closeAskedFor);
    }
  }

  private void goOn(ChannelHandlerContext context) {
    if (waiting.isEmpty()) {
      return;
    }
    while (!deciding && !waiting.isEmpty()) {
      Object next = waiting.remove();
      if (next instanceof Throwable error) {
        exceptionCaught(context, error);
      } else {
        channelRead(context, next);
      }
    }
    channelReadComplete(context);
    if (readAskedFor) {
      read(context);
    }
  }
}
