package dev.storekey.adapters.web.http.gate;

import dev.storekey.adapters.web.http.context.RequestContext;
import dev.storekey.application.authentication.Decisions;
import dev.storekey.application.authentication.Reads;
import dev.storekey.application.port.Effort;
import dev.storekey.application.port.Fact;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.server.netty.NettyHttpRequest;
import io.netty.channel.Channel;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;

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
    return decisions.make(
        reads -> context.within(() -> decision.apply(new InContext(reads, context))),
        channel.eventLoop());
  }

  /** Carries the request's context to the thread on which a credential is examined. */
  private record InContext(Reads reads, RequestContext context) implements Reads {
    @Override
    public <T> T get(Fact<T> fact, Supplier<T> port) {
      return reads.get(fact, port);
    }

    @Override
    public void expect(Supplier<List<Fact<?>>> facts) {
      reads.expect(facts);
    }

    @Override
    public void expectBehind(Fact<?> credential, Supplier<List<Fact<?>>> facts) {
      reads.expectBehind(credential, facts);
    }

    @Override
    public <T> T examine(
        Object examiner,
        Secret credential,
        Function<Secret, Effort> effort,
        Function<Secret, T> examination) {
      return reads.examine(
          examiner, credential, effort, sent -> context.within(() -> examination.apply(sent)));
    }
  }

  InetSocketAddress peer() {
    return (InetSocketAddress) channel.remoteAddress();
  }
}
