package dev.storekey.cli.api;

import dev.storekey.cli.json.JsonObject;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;

/** What a token may do, and until when. Nothing here is secret. */
public record Grant(
    String tokenId, String account, List<String> scopes, List<String> shops, Instant expiry) {
  public static Optional<Grant> fromJson(JsonObject json) {
    try {
      return json.text("expires_at")
          .map(Instant::parse)
          .map(expiry -> of(json, json.texts("scopes"), expiry));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  static Grant of(JsonObject json, List<String> scopes, Instant expiry) {
    return new Grant(
        json.text("token_id").orElse("-"),
        json.text("account_id").orElse("-"),
        scopes,
        json.texts("shops"),
        expiry);
  }

  public JsonObject toJson() {
    return JsonObject.empty()
        .with("token_id", tokenId)
        .with("account_id", account)
        .with("scopes", scopes)
        .with("shops", shops)
        .with("expires_at", expiry.toString());
  }

  public boolean reachesAllShops() {
    return shops.contains("*");
  }

  boolean reaches(Shop shop) {
    return reachesAllShops() || shops.stream().anyMatch(shop.domain()::equalsIgnoreCase);
  }

  public boolean isExpiredAt(Instant time) {
    return !time.isBefore(expiry);
  }
}
