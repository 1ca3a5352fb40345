package dev.storekey.client;

import java.net.http.HttpResponse;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What came back from Storekey's address, whoever sent it. */
final class Reply {
  private static final int TOO_MANY_REQUESTS = 429;
  private static final int TIMED_OUT = 408;

  private final int status;
  private final boolean isProblem;
  private final @Nullable String deprecation;
  private final byte[] body;

  Reply(HttpResponse<?> head, byte[] body) {
    requireNotRedirected(head);
    this.status = head.statusCode();
    this.isProblem =
        head.headers().firstValue("Content-Type").orElse("").startsWith("application/problem+json");
    this.deprecation = head.headers().firstValue("Deprecation").orElse(null);
    this.body = body;
  }

  static void requireNotRedirected(HttpResponse<?> head) {
    if (head.statusCode() / 100 == 3) {
      throw new StorekeyUnavailableException(
          "its address redirects; use the address that it leads to", null);
    }
  }

  int status() {
    return status;
  }

  Caller caller() {
    return read(json -> new Caller(json, deprecation));
  }

  <T> T read(Function<JsonObject, T> reader) {
    try {
      return reader.apply(JsonObject.parse(body));
    } catch (JsonObject.Malformed e) {
      throw new StorekeyUnavailableException(
          "the reply is not Storekey's, since " + e.getMessage(), null);
    }
  }

  /** Throws unless this is Storekey's own refusal, for a cause that waiting would not cure. */
  Decision.Refused refusal() {
    Decision.Refused refusal = isProblem ? read(Decision.Refused::new) : null;
    if (refusal == null || refusal.status() != status) {
      throw fromAnotherServer();
    }
    if (status / 100 != 4 || status == TOO_MANY_REQUESTS || status == TIMED_OUT) {
      throw noAnswerIn(refusal);
    }
    return refusal;
  }

  StorekeyUnavailableException fromAnotherServer() {
    return new StorekeyUnavailableException(
        "something else answered " + status + " at its address", null);
  }

  static StorekeyUnavailableException noAnswerIn(Decision.Refused refusal) {
    return new StorekeyUnavailableException(
        "it answered " + refusal.status() + " " + refusal.code().replaceAll("\\W", "?"), null);
  }
}
