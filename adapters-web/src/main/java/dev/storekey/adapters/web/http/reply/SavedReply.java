package dev.storekey.adapters.web.http.reply;

import dev.storekey.application.port.common.Saved;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;

/** The reply to a write that may be repeated: 201 if it created, and 200 if not. */
public final class SavedReply {
  private SavedReply() {}

  public static <T> MutableHttpResponse<T> of(Saved<?> saved, T body) {
    return saved.created() ? HttpResponse.created(body) : HttpResponse.ok(body);
  }
}
