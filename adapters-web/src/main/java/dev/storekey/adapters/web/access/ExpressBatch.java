package dev.storekey.adapters.web.access;

import dev.storekey.adapters.web.http.context.OutcomeFilter;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.CheckAccess;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import io.micronaut.json.JsonMapper;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.DateFormatter;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The plain checks that one event loop has read in one turn. They all arrived before their shared
 * read of the store begins, so it shows them every revocation that was acknowledged before they
 * were sent.
 */
final class ExpressBatch {
  private final Authenticate credentials;
  private final CheckAccess checkAccess;
  private final JsonMapper json;
  private final OutcomeFilter outcomes;

  private List<ExpressLane.Held> waiting = new ArrayList<>();

  ExpressBatch(
      Authenticate credentials, CheckAccess checkAccess, JsonMapper json, OutcomeFilter outcomes) {
    this.credentials = credentials;
    this.checkAccess = checkAccess;
    this.json = json;
    this.outcomes = outcomes;
  }

  /** An event loop runs its tasks once it has read from every connection that is ready. */
  void add(ExpressLane.Held request, Executor eventLoop) {
    if (waiting.isEmpty()) {
      eventLoop.execute(this::answer);
    }
    waiting.add(request);
  }

  private void answer() {
    List<ExpressLane.Held> requests = waiting.stream().filter(ExpressLane.Held::isWaiting).toList();
    waiting = new ArrayList<>();
    List<@Nullable Actor> passed = new ArrayList<>(requests.size());
    try {
      checkAccess.together(() -> requests.forEach(request -> passed.add(passing(request.check))));
    } catch (RuntimeException e) {
      passed.clear(); // Each is tried again the ordinary way, which reports the cause.
    }
    String date = DateFormatter.format(Date.from(Instant.now()));
    for (int i = 0; i < requests.size(); i++) {
      Actor actor = passed.isEmpty() ? null : passed.get(i);
      requests
          .get(i)
          .finish(actor == null ? null : replyTo(actor, requests.get(i).arrivedAt, date));
    }
  }

  private @Nullable Actor passing(PlainCheck check) {
    try {
      ShopDomain shop = Parse.orNull(check.shop(), ShopDomain::new);
      return credentials
          .sessionOrToken(check.credential())
          .map(actor -> checkAccess.check(actor, check.scopes(), shop).actor())
          .orElse(null);
    } catch (Refusal refusal) {
      return null;
    }
  }

  private @Nullable FullHttpResponse replyTo(Actor actor, long arrivedAt, String date) {
    ActorContext context = ActorContext.of(actor);
    byte[] body;
    try {
      body = json.writeValueAsBytes(context);
    } catch (IOException e) {
      return null;
    }
    FullHttpResponse reply =
        new DefaultFullHttpResponse(
            HttpVersion.HTTP_1_1, HttpResponseStatus.OK, Unpooled.wrappedBuffer(body));
    HttpHeaders headers = reply.headers();
    headers
        .add(HttpHeaderNames.DATE, date)
        .add(HttpHeaderNames.CONTENT_TYPE, HttpHeaderValues.APPLICATION_JSON)
        .addInt(HttpHeaderNames.CONTENT_LENGTH, body.length);
    IdentityHeaders.of(context, headers::add);
    outcomes.passed(PlainCheck.PATH, actor, System.nanoTime() - arrivedAt, headers::add);
    return reply;
  }
}
