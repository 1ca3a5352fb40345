package dev.storekey.adapters.web.access;

import dev.storekey.adapters.web.http.connection.RawReplies;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.LastHttpContent;
import org.jspecify.annotations.Nullable;

/**
 * A fast path on one connection: answers a successful {@link PlainCheck} without going through
 * Micronaut. Every other request, and every check that fails, is passed on to Micronaut unchanged,
 * so refusals always take the ordinary route to {@link CheckController}.
 */
@SuppressWarnings(
    "FutureReturnValueIgnored") // Netty reports a failed write to its promise or the pipeline.
final class ExpressLane extends ChannelDuplexHandler {
  private final ExpressBatch batch;

  /**
   * How many requests Micronaut has yet to answer. The fast path is used only when there are none,
   * so that replies stay in the order of their requests.
   */
  private int unanswered;

  private @Nullable PendingCheck pending;

  /** A request that waits for its batch. */
  final class PendingCheck {
    final PlainCheck check;
    final long arrivedAt = System.nanoTime();
    private final ChannelHandlerContext context;
    private final HttpRequest request;

    private PendingCheck(PlainCheck check, ChannelHandlerContext context, HttpRequest request) {
      this.check = check;
      this.context = context;
      this.request = request;
    }

    boolean isWaiting() {
      return equals(pending);
    }

    /** Sends the reply or, if it is null, passes the request on to Micronaut. */
    void finish(@Nullable FullHttpResponse reply) {
      pending = null;
      if (reply != null) {
        context.writeAndFlush(reply, context.voidPromise());
      } else {
        unanswered++;
        context
            .fireChannelRead(request)
            .fireChannelRead(LastHttpContent.EMPTY_LAST_CONTENT)
            .fireChannelReadComplete();
      }
    }
  }

  ExpressLane(ExpressBatch batch) {
    this.batch = batch;
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    if (pending != null && message.equals(LastHttpContent.EMPTY_LAST_CONTENT)) {
      return;
    }
    if (pending != null) {
      pending.finish(null); // The client is pipelining.
    }
    if (message instanceof HttpRequest request) {
      PlainCheck check =
          unanswered == 0 && context.channel().isWritable() ? PlainCheck.in(request) : null;
      if (check != null) {
        pending = new PendingCheck(check, context, request);
        batch.add(pending, context.executor());
        return;
      }
      unanswered++;
    }
    context.fireChannelRead(message);
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    pending = null;
    context.fireChannelInactive();
  }

  @Override
  public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
    if (RawReplies.ends(message)) {
      unanswered--;
    }
    context.write(message, promise);
  }
}
