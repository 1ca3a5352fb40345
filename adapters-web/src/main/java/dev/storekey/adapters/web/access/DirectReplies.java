package dev.storekey.adapters.web.access;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.storekey.adapters.web.http.context.Outcomes;
import dev.storekey.adapters.web.http.context.RequestContext;
import dev.storekey.adapters.web.http.gate.Call;
import dev.storekey.adapters.web.http.gate.ForwardAuth;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.problem.Refusals;
import dev.storekey.adapters.web.http.reply.Reply;
import dev.storekey.domain.shared.Refusal;
import io.micronaut.core.convert.ConversionService;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.cookie.ServerCookieEncoder;
import io.micronaut.http.netty.NettyHttpHeaders;
import io.micronaut.json.JsonMapper;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.handler.codec.DateFormatter;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.DefaultHttpHeaders;
import io.netty.handler.codec.http.DefaultHttpHeadersFactory;
import io.netty.handler.codec.http.EmptyHttpHeaders;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpHeadersFactory;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.netty.util.AsciiString;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Date;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes a plain request to its endpoint, and makes the response that the framework would make. */
@Singleton
final class DirectReplies {
  private static final Logger LOG = LoggerFactory.getLogger(DirectReplies.class);

  private final AccessEndpoints endpoints;
  private final Outcomes outcomes;
  private final JsonMapper json;
  private volatile DateHeader date = new DateHeader(0, AsciiString.EMPTY_STRING);

  /** A success has only constants, an id and {@link IdentityHeaders}, which are encoded already. */
  private static final HttpHeadersFactory UNCHECKED =
      DefaultHttpHeadersFactory.headersFactory().withValidation(false);

  /** Each name in the form that Netty hashes once and copies whole. */
  private final Map<String, AsciiString> names = new ConcurrentHashMap<>();

  private record DateHeader(long second, AsciiString text) {}

  DirectReplies(AccessEndpoints endpoints, Outcomes outcomes, JsonMapper json) {
    this.endpoints = endpoints;
    this.outcomes = outcomes;
    this.json = json;
  }

  /** The future completes with a response for a refusal or a failure too. */
  CompletableFuture<FullHttpResponse> answer(
      String route, HttpRequest request, String body, Channel channel) {
    NettyHttpHeaders headers = new NettyHttpHeaders(request.headers(), ConversionService.SHARED);
    Call call =
        new Call(
            HttpMethod.parse(request.method().name()),
            headers,
            channel,
            new RequestContext(headers, () -> (InetSocketAddress) channel.remoteAddress()));
    return ask(route, request, body, call)
        .handle(
            (reply, failure) ->
                call.context()
                    .within(
                        () ->
                            responseOf(
                                route,
                                call,
                                failure == null ? reply : refuse(route, call, failure))));
  }

  private CompletableFuture<Reply> ask(String route, HttpRequest request, String body, Call call) {
    try {
      return switch (route) {
        case AccessEndpoints.CHECK ->
            endpoints.check(call, new QueryStringDecoder(request.uri()).parameters());
        case ForwardAuth.PATH -> endpoints.gateway(call);
        default -> endpoints.introspect(call, new Form(body));
      };
    } catch (RuntimeException e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  private static Reply refuse(String route, Call call, Throwable failure) {
    Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
    if (!(cause instanceof Refusal)) {
      LOG.error("Unexpected error occurred", cause);
    }
    Refusal refusal = cause instanceof Refusal refused ? refused : Refusals.internalError();
    Refusals.note(call.context(), refusal);
    return Refusals.replyTo(route, refusal);
  }

  private FullHttpResponse responseOf(String route, Call call, Reply reply) {
    Reply.Body body = reply.body();
    FullHttpResponse response =
        new DefaultFullHttpResponse(
            HttpVersion.HTTP_1_1,
            HttpResponseStatus.valueOf(reply.status().getCode(), reply.status().getReason()),
            body == null ? Unpooled.EMPTY_BUFFER : jsonOf(body.value()),
            reply.status() == HttpStatus.OK ? UNCHECKED.newHeaders() : new DefaultHttpHeaders(),
            EmptyHttpHeaders.INSTANCE);
    HttpHeaders headers = response.headers();
    headers
        .add(HttpHeaderNames.DATE, now())
        .addInt(HttpHeaderNames.CONTENT_LENGTH, response.content().readableBytes());
    if (body != null) {
      headers.add(HttpHeaderNames.CONTENT_TYPE, ascii(body.type().toString()));
    }
    reply
        .headers()
        .forEach(header -> headers.add(nameOf(header.getKey()), ascii(header.getValue())));
    if (call.headers().contains("Origin")) {
      headers.add(HttpHeaderNames.VARY, "Origin");
    }
    call.context()
        .renewed()
        .ifPresent(
            cookie ->
                headers.add(
                    HttpHeaderNames.SET_COOKIE, ServerCookieEncoder.INSTANCE.encode(cookie)));
    outcomes.finish(
        call.context(),
        call.method(),
        route,
        reply.status().getCode(),
        (name, value) -> headers.add(nameOf(name), ascii(value)));
    return response;
  }

  private ByteBuf jsonOf(Object value) {
    try {
      return Unpooled.wrappedBuffer(
          value instanceof byte[] written ? written : json.writeValueAsBytes(value));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private AsciiString nameOf(String header) {
    AsciiString known = names.get(header);
    return known != null ? known : names.computeIfAbsent(header, AsciiString::cached);
  }

  /** Netty copies this whole, and a {@code String} character by character. */
  private static AsciiString ascii(String value) {
    return new AsciiString(value.getBytes(ISO_8859_1), /* copy= */ false);
  }

  private AsciiString now() {
    Instant now = Instant.now();
    DateHeader last = date;
    if (last.second() != now.getEpochSecond()) {
      last = new DateHeader(now.getEpochSecond(), ascii(DateFormatter.format(Date.from(now))));
      date = last;
    }
    return last.text();
  }
}
