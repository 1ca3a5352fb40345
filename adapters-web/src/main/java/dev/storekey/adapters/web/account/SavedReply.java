package dev.storekey.adapters.web.account;

import dev.storekey.application.account.Saved;
import io.micronaut.http.HttpResponse;

/** The reply to a write that may be repeated: 201 if it created, and 200 if not. */
final class SavedReply {
  private SavedReply() {}

  static <T> HttpResponse<T> of(Saved<?> saved, T body) {
    return saved.created() ? HttpResponse.created(body) : HttpResponse.ok(body);
  }
}
