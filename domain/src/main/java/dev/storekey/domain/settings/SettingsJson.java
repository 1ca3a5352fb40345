package dev.storekey.domain.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.domain.shared.Reason;

/** A JSON object, kept as the exact text that was submitted. */
public record SettingsJson(String text) {
  public static final SettingsJson EMPTY = new SettingsJson("{}");
  public static final int MAX_DEPTH = 64;

  public static final int MAX_BYTES = 256 * 1024;
  private static final int MAX_METAFIELD_BYTES = 128_000;

  public SettingsJson {
    if (text.getBytes(UTF_8).length > MAX_BYTES) {
      throw Reason.TOO_LARGE.because("Settings may take 256 KiB. Make them smaller.");
    }
  }

  /** Whether the two differ in white space at most. The order of keys counts. */
  public boolean hasContentOf(SettingsJson other) {
    return equals(other) || JsonTokens.of(text).equals(JsonTokens.of(other.text));
  }

  public void requireFitsShopify() {
    if (text.getBytes(UTF_8).length > MAX_METAFIELD_BYTES) {
      throw Reason.TOO_LARGE.because(
          "This shop is published to Shopify, so its settings may take 128 KB. Make them smaller.");
    }
  }
}
