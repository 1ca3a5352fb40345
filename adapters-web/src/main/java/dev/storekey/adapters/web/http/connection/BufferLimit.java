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
 * Limits the memory held by unanswered requests. Each body has its own size limit, but many bodies
 * at once could still exhaust the heap, so they draw on a budget that all connections share.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Netty reports a failed write down the pipeline.
final class BufferLimit extends ChannelDuplexHandler {
  /** A body up to this size uses none of the budget, so logins work even when it is exhausted. */
  private static final int UNCOUNTED_BYTES = 16 * 1024;

  /** The framework runs pipelined requests all at once, and holds their replies. */
  private static final int MAX_PIPELINED = 16;

  private final AtomicLong budget;
  private int unanswered;
  private long bodyBytes;
  private long reserved;
  private boolean refused;

  /** {@code budget} is how many more bytes of body may be buffered, over all connections. */
  BufferLimit(AtomicLong budget) {
    this.budget = budget;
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
    // The rest of a refused body is dropped, so it does not count against the budget.
    if (message instanceof HttpContent part
        && unanswered > 0
        && !refused
        && !fits(part.content().readableBytes())) {
      refused = true;
      releaseReserved();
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
      releaseReserved();
    }
    context.write(message, promise);
  }

  @Override
  public void handlerRemoved(ChannelHandlerContext context) {
    releaseReserved();
  }

  private boolean fits(int bytes) {
    bodyBytes += bytes;
    if (bodyBytes <= UNCOUNTED_BYTES || bodyBytes > WebSettings.MAX_BODY_BYTES) {
      return true;
    }
    reserved += bytes;
    return budget.addAndGet(-bytes) >= 0;
  }

  private void releaseReserved() {
    if (reserved > 0) {
      budget.addAndGet(reserved);
      reserved = 0;
    }
  }
}
