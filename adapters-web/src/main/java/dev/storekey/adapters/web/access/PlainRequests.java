package dev.storekey.adapters.web.access;

import dev.storekey.adapters.web.http.context.Outcomes;
import dev.storekey.adapters.web.http.gate.ConsoleProxy;
import dev.storekey.adapters.web.http.gate.ForwardAuth;
import dev.storekey.domain.shared.Alphabet;
import io.micronaut.http.MediaType;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the requests to the {@link AccessEndpoints} that leave the framework nothing to do:
 * nothing to negotiate, no CORS, and no text that it might refuse or decode in a way of its own.
 */
final class PlainRequests {
  /** Room for the longest credential, and the client's. */
  private static final int MAX_FORM_BYTES = 16 * 1024;

  private static final String FORM = MediaType.APPLICATION_FORM_URLENCODED;
  private static final Set<String> FORM_TYPES =
      Set.of(FORM, FORM + ";charset=utf-8", FORM + "; charset=utf-8");

  private static final Alphabet PLAIN = new Alphabet("[\\w.:/+*~-]");

  private PlainRequests() {}

  /** The route of a plain request to one of the endpoints; null for any other request. */
  static @Nullable String routeOf(HttpRequest request) {
    String uri = request.uri();
    HttpHeaders headers = request.headers();
    boolean get = request.method().equals(HttpMethod.GET);
    String route = null;
    if (get && uri.equals(ForwardAuth.PATH)) {
      route = ForwardAuth.PATH;
    } else if (get
        && isCheck(uri)
        && !headers.contains(HttpHeaderNames.ORIGIN)
        && !headers.contains(HttpHeaderNames.CONTENT_TYPE)) {
      route = AccessEndpoints.CHECK;
    } else if (request.method().equals(HttpMethod.POST)
        && uri.equals(Outcomes.INTROSPECTION)
        && hasSmallForm(request)) {
      route = Outcomes.INTROSPECTION;
    }
    return route != null && needsNoNegotiation(request) ? route : null;
  }

  /**
   * Whether the text, from this index on, is {@code name=value} pairs of plain characters and
   * escapes.
   */
  static boolean isPlainForm(String text, int from) {
    int name = from;
    boolean inValue = false;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '=' && !inValue && i > name) {
        inValue = true;
      } else if (c == '&' && inValue) {
        inValue = false;
        name = i + 1;
      } else if (c == '%' ? !isEscape(text, i) : !PLAIN.has(c)) {
        return false;
      }
    }
    return inValue;
  }

  private static boolean isEscape(String text, int at) {
    return at + 2 < text.length()
        && HexFormat.isHexDigit(text.charAt(at + 1))
        && HexFormat.isHexDigit(text.charAt(at + 2));
  }

  private static boolean isCheck(String uri) {
    int end = AccessEndpoints.CHECK.length();
    return uri.startsWith(AccessEndpoints.CHECK)
        && (uri.length() == end || (uri.charAt(end) == '?' && isPlainForm(uri, end + 1)));
  }

  private static boolean hasSmallForm(HttpRequest request) {
    List<String> types = request.headers().getAll(HttpHeaderNames.CONTENT_TYPE);
    return request.decoderResult().isSuccess()
        && types.size() == 1
        && FORM_TYPES.contains(types.get(0).toLowerCase(Locale.ROOT))
        && HttpUtil.getContentLength(request, 0L) <= MAX_FORM_BYTES;
  }

  private static boolean needsNoNegotiation(HttpRequest request) {
    HttpHeaders headers = request.headers();
    String accept = headers.get(HttpHeaderNames.ACCEPT);
    return request.decoderResult().isSuccess()
        && request.protocolVersion().equals(HttpVersion.HTTP_1_1)
        && HttpUtil.isKeepAlive(request)
        && (accept == null
            || accept.equals(MediaType.APPLICATION_JSON)
            || accept.equals("*/*")
            || accept.endsWith(", */*"))
        && !headers.contains(HttpHeaderNames.TRANSFER_ENCODING)
        && !headers.contains(HttpHeaderNames.EXPECT)
        && !headers.contains(HttpHeaderNames.UPGRADE)
        && !ConsoleProxy.isMarked(request);
  }
}
