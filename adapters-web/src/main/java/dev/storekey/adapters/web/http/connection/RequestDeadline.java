package dev.storekey.adapters.web.http.connection;

import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.HttpContent;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.util.ReferenceCountUtil;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Closes a connection whose request is too slow in coming. Time runs from the request's first byte,
 * or from the opening of a new connection, and never between requests. A request that comes in one
 * read sets no timer.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Netty reports a failed write down the pipeline.
final class RequestDeadline extends ChannelDuplexHandler {
  private static final int PATIENCE_SECONDS = 10;

  /** Each time that this much of a body has come, it has earned another second. */
  private static final int BYTES_PER_SECOND = 16 * 1024;

  private enum Stage {
    NEW,
    HEAD,
    BODY,
    RESTING,
    /** The route has been told, and its refusal is on the way. */
    OVERDUE
  }

  private Stage stage = Stage.NEW;
  private int unanswered;
  private long bodyBytes;
  private long secondsGranted;
  private @Nullable Future<?> timer;

  /** For in front of the codec, which says nothing until it has all of a request's headers. */
  ChannelHandler firstByte() {
    return new ChannelInboundHandlerAdapter() {
      @Override
      public void channelRead(ChannelHandlerContext context, Object bytes) {
        if (stage == Stage.NEW || stage == Stage.RESTING) {
          stage = Stage.HEAD;
        }
        context.fireChannelRead(bytes);
      }
    };
  }

  @Override
  public void handlerAdded(ChannelHandlerContext context) {
    allow(context, PATIENCE_SECONDS);
  }

  @Override
  public void handlerRemoved(ChannelHandlerContext context) {
    stopTimer();
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    if (stage == Stage.OVERDUE) {
      ReferenceCountUtil.release(message);
      return;
    }
    if (message instanceof HttpRequest) {
      stage = Stage.BODY;
      unanswered++;
      bodyBytes = 0;
      secondsGranted = 0;
    }
    if (message instanceof LastHttpContent) {
      stage = Stage.RESTING;
      stopTimer();
    } else if (message instanceof HttpContent part) {
      bodyBytes += part.content().readableBytes();
    }
    context.fireChannelRead(message);
  }

  @Override
  public void channelReadComplete(ChannelHandlerContext context) {
    if (stage != Stage.RESTING && timer == null) {
      allow(context, PATIENCE_SECONDS);
    }
    context.fireChannelReadComplete();
  }

  @Override
  public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
    boolean ends = RawReplies.ends(message);
    if (ends) {
      unanswered--;
    }
    if (stage == Stage.OVERDUE && message instanceof HttpResponse head) {
      HttpUtil.setKeepAlive(head, false);
    }
    context.write(message, promise);
    if (stage == Stage.OVERDUE && ends) {
      flushAndClose(context);
    }
  }

  private void expire(ChannelHandlerContext context) {
    long earned =
        Math.min(bodyBytes, WebSettings.MAX_BODY_BYTES) / BYTES_PER_SECOND - secondsGranted;
    if (stage != Stage.OVERDUE && unanswered > (stage == Stage.BODY ? 1 : 0)) {
      allow(context, PATIENCE_SECONDS); // It is behind another request, so we may not be reading.
    } else if (stage == Stage.BODY && unanswered == 1 && earned > 0) {
      secondsGranted += earned;
      allow(context, earned);
    } else if (stage == Stage.BODY && unanswered == 1) {
      stage = Stage.OVERDUE;
      allow(context, PATIENCE_SECONDS);
      context.fireExceptionCaught(tooSlow()); // The route gets it in place of the body.
    } else {
      if (stage == Stage.HEAD) {
        context.write(RawReplies.closingWith(tooSlow()));
      }
      flushAndClose(context);
    }
  }

  private void allow(ChannelHandlerContext context, long seconds) {
    timer = context.executor().schedule(() -> expire(context), seconds, TimeUnit.SECONDS);
  }

  private void stopTimer() {
    if (timer != null) {
      timer.cancel(false);
      timer = null;
    }
  }

  /** Without waiting for the write, which a client could hold up too. */
  private static void flushAndClose(ChannelHandlerContext context) {
    context.flush().close();
  }

  private static Refusal tooSlow() {
    return Reason.REQUEST_TIMEOUT.because(
        "The request came too slowly. It has 10 seconds, and one more for each 16 KiB of its body. Send it again.");
  }
}
