package dev.storekey.adapters.web.legacy;

import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.domain.legacy.LegacyMode;

@SnakeCase
record ModeRequest(String mode) implements JsonBody {

  LegacyMode parsed() {
    return LegacyMode.parse(mode);
  }
}
