package dev.storekey.domain.shared;

import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** An email address, kept as it was typed but for the spaces around it. */
public record Email(String value) {
  private static final int MAX_LENGTH = 254;

  public Email {
    value = Text.id("email", value.strip(), MAX_LENGTH);
    int at = value.lastIndexOf('@');
    if (at <= 0 || at == value.length() - 1) {
      throw Refusal.invalid("email", "must be an address, such as name@example.com");
    }
  }

  /** As people mean it: whatever its case, and however its accents were composed. */
  public boolean isSameAs(Email other) {
    return folded().equals(other.folded());
  }

  public String folded() {
    return Normalizer.normalize(value, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replaceFirst("\\.$", "");
  }

  /** Stands for the address where that need only be recognised again. */
  public String fingerprint() {
    return HexFormat.of().formatHex(Sha256.of(folded()), 0, 16);
  }

  /** Its domain, and then each domain that that one is under. */
  public List<String> domains() {
    List<String> labels =
        List.of(folded().substring(folded().lastIndexOf('@') + 1).split("\\.", -1));
    return IntStream.range(0, labels.size())
        .mapToObj(from -> String.join(".", labels.subList(from, labels.size())))
        .toList();
  }
}
