package dev.storekey.adapters.web.http.connection;

import dev.storekey.domain.shared.Reason;
import io.netty.channel.Channel;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.util.ReferenceCountUtil;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Limits the number of open connections. At the limit, an idle connection is closed to make room
 * for the new one, so that silent or slow clients cannot take every place. A connection is busy
 * only from the end of a request until its reply has been queued. If no idle connection is found,
 * the new one is refused.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Netty reports a failed write down the pipeline.
final class ConnectionLimit {
  /** How many connections are examined to find an idle one, to keep a connection flood cheap. */
  private static final int SAMPLE_SIZE = 64;

  private static final long BUSY = Long.MAX_VALUE;

  private final int max;

  /**
   * The open connections, least recently examined first. The lock is taken only when a connection
   * opens or closes, not for each request.
   */
  private final Set<Connection> open = new LinkedHashSet<>();

  ConnectionLimit(int max) {
    this.max = max;
  }

  /** The handler that counts one connection. It goes after the HTTP codec. */
  ChannelHandler handlerFor(Channel channel) {
    return new Connection(channel);
  }

  private synchronized boolean admit(Connection connection) {
    return (open.size() < max || closeAnIdleOne()) && open.add(connection);
  }

  private boolean closeAnIdleOne() {
    List<Connection> sample = open.stream().limit(SAMPLE_SIZE).toList();
    Connection longestIdle = sample.get(0);
    for (Connection each : sample) {
      open.remove(each);
      open.add(each);
      if (each.idleSince < longestIdle.idleSince) {
        longestIdle = each;
      }
    }
    if (longestIdle.idleSince == BUSY) {
      return false;
    }
    open.remove(longestIdle);
    longestIdle.closeOnceAnswered();
    return true;
  }

  private synchronized void release(Connection connection) {
    open.remove(connection);
  }

  private final class Connection extends ChannelDuplexHandler {
    private final Channel channel;
    private volatile long idleSince = System.nanoTime();

    /** Negative while a request that was refused early is still arriving. */
    private int unanswered;

    private boolean refused;
    private boolean closing;

    Connection(Channel channel) {
      this.channel = channel;
    }

    /**
     * Closes the connection, after answering any request that arrived while it was being picked.
     */
    void closeOnceAnswered() {
      channel
          .eventLoop()
          .execute(
              () -> {
                closing = true;
                if (unanswered <= 0) {
                  channel.flush().close();
                }
              });
    }

    @Override
    public void handlerAdded(ChannelHandlerContext context) {
      refused = !admit(this);
      if (refused) {
        FullHttpResponse reply =
            RawReplies.closingWith(
                Reason.RATE_LIMITED.because(
                    "The server has too many connections. Try again in a second."));
        reply.headers().set(HttpHeaderNames.RETRY_AFTER, 1);
        context.write(reply);
        closeOnceAnswered();
      }
    }

    @Override
    public void handlerRemoved(ChannelHandlerContext context) {
      release(this);
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
      if (refused) {
        ReferenceCountUtil.release(message);
        return;
      }
      if (message instanceof LastHttpContent) {
        unanswered++;
      }
      idleSince = unanswered > 0 ? BUSY : System.nanoTime();
      context.fireChannelRead(message);
    }

    @Override
    public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
      boolean lastAnswer = RawReplies.ends(message) && --unanswered <= 0;
      context.write(message, promise);
      if (lastAnswer) {
        idleSince = System.nanoTime();
        if (closing) {
          context.flush().close();
        }
      }
    }
  }
}
