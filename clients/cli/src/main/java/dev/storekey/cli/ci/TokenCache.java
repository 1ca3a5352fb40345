package dev.storekey.cli.ci;

import dev.storekey.cli.api.IssuedToken;
import dev.storekey.cli.file.PrivateFolder;
import dev.storekey.cli.json.JsonObject;
import dev.storekey.cli.json.JsonReader;
import dev.storekey.cli.json.JsonWriter;
import dev.storekey.cli.terminal.Redaction;
import dev.storekey.cli.time.Time;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Caches exchanged tokens, one in each file. The expiry is stored unencrypted, so that any job can
 * delete expired files.
 */
record TokenCache(PrivateFolder folder, Time time, Redaction redaction) {
  private static final String PREFIX = "ci-";

  /**
   * Returns the cached token, or calls {@code exchange} and caches the result. When several
   * commands start at once, only one of them calls it.
   */
  IssuedToken get(CacheKey key, Duration margin, Supplier<IssuedToken> exchange) {
    String name = PREFIX + key.name() + ".json";
    return folder.locked(
        () -> {
          removeExpired();
          return find(name, key)
              .filter(token -> !token.grant().isExpiredAt(time.now().plus(margin)))
              .orElseGet(() -> put(name, key, exchange.get()));
        });
  }

  private Optional<IssuedToken> find(String name, CacheKey key) {
    return entry(name)
        .flatMap(entry -> entry.text("sealed"))
        .flatMap(key::open)
        .flatMap(JsonReader::tryRead)
        .flatMap(json -> IssuedToken.fromJson(json, redaction));
  }

  private IssuedToken put(String name, CacheKey key, IssuedToken token) {
    JsonObject entry =
        JsonObject.empty()
            .with("expires", token.grant().expiry().getEpochSecond())
            .with("sealed", key.seal(JsonWriter.compact(token.revealAsJson())));
    folder.write(name, JsonWriter.document(entry));
    return token;
  }

  private void removeExpired() {
    long now = time.now().getEpochSecond();
    folder.names().stream()
        .filter(name -> name.startsWith(PREFIX))
        .filter(
            name -> entry(name).flatMap(entry -> entry.wholeNumber("expires")).orElse(now) <= now)
        .forEach(folder::delete);
  }

  private Optional<JsonObject> entry(String name) {
    return folder.read(name).flatMap(JsonReader::tryRead);
  }
}
