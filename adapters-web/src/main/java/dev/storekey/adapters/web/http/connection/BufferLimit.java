package dev.storekey.adapters.web.http.connection;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.adapters.web.http.load.MemoryBudget;
import dev.storekey.adapters.web.http.load.Payer;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.HttpContent;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.util.ReferenceCountUtil;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Limits the memory held by unanswered requests. Each body has its own size limit, but many bodies
 * at once could still exhaust the heap, so they draw on the {@link MemoryBudget}.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Netty reports a failed write down the pipeline.
final class BufferLimit extends ChannelDuplexHandler {
  /** A body up to this size uses none of the budget, so logins work even when it is exhausted. */
  private static final int UNCOUNTED_BYTES = 16 * 1024;

  /** The framework runs pipelined requests all at once, and holds their replies. */
  private static final int MAX_PIPELINED = 16;

  /** The heap that a byte of body is taken to need, as bytes, as text and parsed. */
  private static final int WEIGHT = 4;

  private final MemoryBudget budget;
  private final Function<HttpRequest, Payer> payerOf;

  private @Nullable HttpRequest arriving;

  /** Who is charged what is reserved. */
  private @Nullable Payer payer;

  private int unanswered;
  private long bodyBytes;
  private long reserved;
  private boolean refused;

  BufferLimit(MemoryBudget budget, Function<HttpRequest, Payer> payerOf) {
    this.payerOf = payerOf;
    this.budget = budget;
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    if (message instanceof HttpRequest request) {
      arriving = request;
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
      context.fireExceptionCaught(MemoryBudget.exhausted());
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
    long needed = (long) bytes * WEIGHT;
    if (payer == null) {
      payer = payerOf.apply(requireNonNull(arriving));
    }
    boolean taken = needed == 0 || budget.tryTake(payer, needed);
    reserved += taken ? needed : 0;
    return taken;
  }

  private void releaseReserved() {
    if (payer != null && reserved > 0) {
      budget.giveBack(payer, reserved);
    }
    payer = null;
    reserved = 0;
  }
}
