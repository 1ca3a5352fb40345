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
 * Closes a connection whose request arrives too slowly. The deadline runs from the request's first
 * byte, or from the opening of a new connection, and not while idle between requests. A request
 * that arrives in a single read sets no timer.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Netty reports a failed write down the pipeline.
final class RequestDeadline extends ChannelDuplexHandler {
  private static final int TIMEOUT_SECONDS = 10;

  /** Each time this many bytes of body arrive, the deadline is extended by one second. */
  private static final int BYTES_PER_SECOND = 16 * 1024;

  private enum Stage {
    NEW,
    HEAD,
    BODY,
    IDLE,
    /** The body timed out. The route has been notified, and its error response is awaited. */
    OVERDUE
  }

  private Stage stage = Stage.NEW;
  private int unanswered;
  private long bodyBytes;
  private long secondsGranted;
  private @Nullable Future<?> timer;

  /**
   * A handler to put before the HTTP codec, to notice a request's first byte. The codec emits
   * nothing until all the headers have arrived.
   */
  ChannelHandler firstByte() {
    return new ChannelInboundHandlerAdapter() {
      @Override
      public void channelRead(ChannelHandlerContext context, Object bytes) {
        if (stage == Stage.NEW || stage == Stage.IDLE) {
          stage = Stage.HEAD;
        }
        context.fireChannelRead(bytes);
      }
    };
  }

  @Override
  public void handlerAdded(ChannelHandlerContext context) {
    startTimer(context, TIMEOUT_SECONDS);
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
      stage = Stage.IDLE;
      stopTimer();
    } else if (message instanceof HttpContent part) {
      bodyBytes += part.content().readableBytes();
    }
    context.fireChannelRead(message);
  }

  @Override
  public void channelReadComplete(ChannelHandlerContext context) {
    if (stage != Stage.IDLE && timer == null) {
      startTimer(context, TIMEOUT_SECONDS);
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
      // An earlier request is unanswered, so the server may have paused reading this one.
      startTimer(context, TIMEOUT_SECONDS);
    } else if (stage == Stage.BODY && unanswered == 1 && earned > 0) {
      secondsGranted += earned;
      startTimer(context, earned);
    } else if (stage == Stage.BODY && unanswered == 1) {
      stage = Stage.OVERDUE;
      startTimer(context, TIMEOUT_SECONDS);
      context.fireExceptionCaught(tooSlow()); // The route receives this error instead of the body.
    } else {
      if (stage == Stage.HEAD) {
        context.write(RawReplies.closingWith(tooSlow()));
      }
      flushAndClose(context);
    }
  }

  private void startTimer(ChannelHandlerContext context, long seconds) {
    timer = context.executor().schedule(() -> expire(context), seconds, TimeUnit.SECONDS);
  }

  private void stopTimer() {
    if (timer != null) {
      timer.cancel(false);
      timer = null;
    }
  }

  /** Closes without waiting for the write to finish, since a slow client could stall that too. */
  private static void flushAndClose(ChannelHandlerContext context) {
    context.flush().close();
  }

  private static Refusal tooSlow() {
    return Reason.REQUEST_TIMEOUT.because(
        "The request came too slowly. It has 10 seconds, and one more for each 16 KiB of its body. Send it again.");
  }
}
