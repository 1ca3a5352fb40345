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

/** Replies as a connection's handlers see them, below the framework. */
public final class RawReplies {
  private RawReplies() {}

  /** Whether a request is answered once this is written. "100 Continue" is no answer. */
  public static boolean ends(Object message) {
    return message instanceof LastHttpContent
        && !(message instanceof HttpResponse head
            && head.status().codeClass() == HttpStatusClass.INFORMATIONAL);
  }

  /** The last reply on a connection, for a refusal that no route can send. */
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
