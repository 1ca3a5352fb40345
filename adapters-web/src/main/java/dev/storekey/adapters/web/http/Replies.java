package dev.storekey.adapters.web.http;

import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpStatusClass;
import io.netty.handler.codec.http.LastHttpContent;

/** What a connection's handlers need to know of the messages that go out. */
public final class Replies {
  private Replies() {}

  /** Whether a request is answered once this is written. "100 Continue" is no answer. */
  public static boolean ends(Object message) {
    return message instanceof LastHttpContent
        && !(message instanceof HttpResponse head
            && head.status().codeClass() == HttpStatusClass.INFORMATIONAL);
  }
}
