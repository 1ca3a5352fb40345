package dev.storekey.adapters.web.http.load;

import io.micronaut.core.annotation.Order;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Filter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.server.netty.NettyHttpRequest;
import io.netty.channel.Channel;

/** Gives a request its {@link Work}, and tells that when the request has been answered. */
@ServerFilter(Filter.MATCH_ALL_PATTERN)
@Order(-200) // Outside every filter that can refuse.
public final class WorkFilter {
  /** A page is held as text, and again as bytes. */
  private static final int BYTES_PER_CHARACTER = 3;

  private final Lanes lanes = new Lanes();
  private final MemoryBudget budget;

  WorkFilter(MemoryBudget budget) {
    this.budget = budget;
  }

  public Work begin(HttpRequest<?> request, boolean passesSettingsThrough) {
    NettyHttpRequest<?> raw = (NettyHttpRequest<?>) request;
    Channel channel = raw.getChannelHandlerContext().channel();
    Work work = new Work(lanes, budget, channel.eventLoop(), passesSettingsThrough);
    work.attachTo(request);
    channel.attr(Deliveries.OF_CHANNEL).get().whenSent(raw.getNativeRequest(), work::sent);
    return work;
  }

  @ResponseFilter
  void answered(HttpRequest<?> request, MutableHttpResponse<?> response) {
    Work.of(request)
        .ifPresent(
            work ->
                work.answered(
                    response.body() instanceof String text
                        ? (long) text.length() * BYTES_PER_CHARACTER
                        : Long.MAX_VALUE));
  }
}
