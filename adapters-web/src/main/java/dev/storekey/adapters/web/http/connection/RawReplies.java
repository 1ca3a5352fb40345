package dev.storekey.adapters.web.http.connection;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.domain.shared.Refusal;
import io.micronaut.http.MediaType;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpStatusClass;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;

/** Recognises and builds Netty-level responses, for handlers that run below Micronaut. */
public final class RawReplies {
  private RawReplies() {}

  /** Whether this message completes a response. An interim "100 Continue" does not. */
  public static boolean ends(Object message) {
    return message instanceof LastHttpContent
        && !(message instanceof HttpResponse head
            && head.status().codeClass() == HttpStatusClass.INFORMATIONAL);
  }

  /** A problem response with {@code Connection: close}, for a refusal made outside any route. */
  static FullHttpResponse closingWith(Refusal refusal) {
    Problem problem = Problem.of(refusal);
    String body =
        JsonNodeFactory.instance
            .objectNode()
            .put("status", problem.status())
            .put("title", problem.title())
            .put("code", problem.code())
            .put("detail", problem.detail())
            .toString();
    FullHttpResponse reply =
        new DefaultFullHttpResponse(
            HttpVersion.HTTP_1_1,
            HttpResponseStatus.valueOf(problem.status()),
            Unpooled.copiedBuffer(body, UTF_8));
    reply.headers().set(HttpHeaderNames.CONTENT_TYPE, MediaType.APPLICATION_JSON_PROBLEM);
    HttpUtil.setContentLength(reply, reply.content().readableBytes());
    HttpUtil.setKeepAlive(reply, false);
    return reply;
  }
}
