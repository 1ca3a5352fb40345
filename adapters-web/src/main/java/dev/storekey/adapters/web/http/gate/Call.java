package dev.storekey.adapters.web.http.gate;

import dev.storekey.adapters.web.http.context.RequestContext;
import dev.storekey.application.authentication.Reads;
import dev.storekey.application.authentication.decisions.Decisions;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.server.netty.NettyHttpRequest;
import io.netty.channel.Channel;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** What a decision on access needs of a request, whether or not the framework has seen it. */
public record Call(
    HttpMethod method, HttpHeaders headers, Channel channel, RequestContext context) {
  public static Call of(HttpRequest<?> request) {
    return new Call(
        request.getMethod(),
        request.getHeaders(),
        ((NettyHttpRequest<?>) request).getChannelHandlerContext().channel(),
        RequestContext.of(request));
  }

  /** Makes a decision on the request's event loop. What it logs has the request's id. */
  public <T> CompletableFuture<T> decide(Decisions decisions, Function<Reads, T> decision) {
    return decisions.make(decision, channel.eventLoop(), context::within);
  }
}
