package dev.storekey.adapters.web.store;

import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.UserId;
import org.jspecify.annotations.Nullable;

/** A person, and the shop that they are signed in to. */
@SnakeCase
record Profile(User user, Shop store) {

  @SnakeCase
  record User(String id, @Nullable String email) {}

  @SnakeCase
  record Shop(String id, String code, String role) {}

  static Profile of(UserId user, @Nullable Email email, StoreActor.Binding store) {
    return new Profile(
        new User(user.value(), Parse.orNull(email, Email::value)),
        new Shop(store.id().value(), store.domain().value(), store.role()));
  }
}
