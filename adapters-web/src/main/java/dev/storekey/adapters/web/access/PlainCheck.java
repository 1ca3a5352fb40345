package dev.storekey.adapters.web.access;

import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.adapters.web.http.gate.ConsoleProxy;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.MediaType;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.util.AsciiString;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request to {@code /api/v1/check} that is simple enough for {@link ExpressLane} to answer. */
record PlainCheck(Secret credential, List<String> scopes, @Nullable String shop) {
  static final String PATH = "/api/v1/check";

  private static final String BEARER = "Bearer ";

  private static final List<AsciiString> UNUSUAL =
      List.of(
          HttpHeaderNames.CONTENT_LENGTH,
          HttpHeaderNames.TRANSFER_ENCODING,
          HttpHeaderNames.ORIGIN,
          HttpHeaderNames.EXPECT,
          HttpHeaderNames.UPGRADE);

  /**
   * Parses a request, or returns null if it is not a plain check. Scope and shop values are not
   * validated here: an invalid value fails the check itself.
   */
  static @Nullable PlainCheck in(HttpRequest request) {
    String uri = request.uri();
    if (!uri.startsWith(PATH) || !isPlain(request)) {
      return null;
    }
    List<String> authorization = request.headers().getAll(HttpHeaderNames.AUTHORIZATION);
    if (authorization.size() != 1
        || !authorization.get(0).startsWith(BEARER)
        || authorization.get(0).length() > WebSettings.MAX_CREDENTIAL_LENGTH) {
      return null;
    }
    List<String> scopes = new ArrayList<>(2);
    String shop = null;
    if (uri.length() > PATH.length()) {
      if (uri.charAt(PATH.length()) != '?') {
        return null;
      }
      for (String parameter : uri.substring(PATH.length() + 1).split("&", -1)) {
        if (parameter.startsWith("scope=")) {
          scopes.add(parameter.substring("scope=".length()).replace("%3A", ":"));
        } else if (parameter.startsWith("shop=") && shop == null) {
          shop = parameter.substring("shop=".length());
        } else {
          return null;
        }
      }
    }
    return new PlainCheck(
        new Secret(authorization.get(0).substring(BEARER.length())), scopes, shop);
  }

  private static boolean isPlain(HttpRequest request) {
    HttpHeaders headers = request.headers();
    for (AsciiString name : UNUSUAL) {
      if (headers.contains(name)) {
        return false;
      }
    }
    String accept = headers.get(HttpHeaderNames.ACCEPT);
    return request.decoderResult().isSuccess()
        && request.method().equals(HttpMethod.GET)
        && request.protocolVersion().equals(HttpVersion.HTTP_1_1)
        && HttpUtil.isKeepAlive(request)
        && (accept == null
            || accept.equals(MediaType.APPLICATION_JSON)
            || accept.equals("*/*")
            || accept.endsWith(", */*"))
        && !ConsoleProxy.isMarked(request);
  }
}
