package dev.storekey.adapters.web.http.connection;

import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.domain.shared.Reason;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.HttpContent;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.util.ReferenceCountUtil;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Bounds the memory that a connection's unanswered requests can take. Each is within its limits,
 * but many may not fit.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Netty reports a failed write down the pipeline.
final class BufferLimit extends ChannelDuplexHandler {
  /** A login fits in this, so it passes however many large bodies there are. */
  private static final int FREE_BYTES = 16 * 1024;

  /** The framework runs pipelined requests all at once, and holds their replies. */
  private static final int MAX_PIPELINED = 16;

  private final AtomicLong room;
  private int unanswered;
  private long bodyBytes;
  private long taken;
  private boolean refused;

  /** {@code room} is the bytes of body that all connections together may still take. */
  BufferLimit(AtomicLong room) {
    this.room = room;
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    if (message instanceof HttpRequest) {
      unanswered++;
      bodyBytes = 0;
      refused = false;
    }
    if (unanswered > MAX_PIPELINED) {
      ReferenceCountUtil.release(message);
      context.flush().close();
      return;
    }
    // The rest of a body that has been refused is dropped, and takes no room.
    if (message instanceof HttpContent part
        && unanswered > 0
        && !refused
        && !fits(part.content().readableBytes())) {
      refused = true;
      giveBack();
      context.fireExceptionCaught(
          Reason.RATE_LIMITED
              .because("Too many large requests are under way. Try again in a second.")
              .with("retry_after", 1L));
    }
    context.fireChannelRead(message);
  }

  @Override
  public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
    if (RawReplies.ends(message)) {
      unanswered--;
      giveBack();
    }
    context.write(message, promise);
  }

  @Override
  public void handlerRemoved(ChannelHandlerContext context) {
    giveBack();
  }

  private boolean fits(int bytes) {
    bodyBytes += bytes;
    if (bodyBytes <= FREE_BYTES || bodyBytes > WebSettings.MAX_BODY_BYTES) {
      return true;
    }
    taken += bytes;
    return room.addAndGet(-bytes) >= 0;
  }

  private void giveBack() {
    if (taken > 0) {
      room.addAndGet(taken);
      taken = 0;
    }
  }
}
