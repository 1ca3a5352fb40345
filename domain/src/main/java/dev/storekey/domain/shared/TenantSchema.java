package dev.storekey.domain.shared;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The name of the database schema that holds one account's data. It is safe to put in SQL. */
public record TenantSchema(String value) {
  private static final String PREFIX = "tenant_";

  /** PostgreSQL silently truncates a longer identifier. */
  private static final int MAX_LENGTH = 63;

  private static final Alphabet CHARACTERS = new Alphabet("[a-z0-9_]");

  public TenantSchema {
    if (value.length() > MAX_LENGTH
        || !value.startsWith(PREFIX)
        || value.equals(PREFIX)
        || !CHARACTERS.matches(value)) {
      throw Refusal.invalid("tenant_schema", "is not a tenant's schema name");
    }
  }

  /**
   * The names that an account may take, best first. Different accounts can reduce to one name
   * ({@code a-b} and {@code a_b}), so the later choices end in increasingly long hashes of the id.
   * They depend on the id alone, so a repeated provisioning claims the same name.
   */
  public static List<TenantSchema> choicesFor(AccountId account) {
    // An external directory chooses its own account ids, so an id with no usable character cannot
    // be refused, and gets a generic name.
    String reduced = canBeNamedAfter(account) ? reduce(account.value()) : "account";
    String hash = Sha256.hex(account.value());
    return Stream.of("", "_" + hash.substring(0, 8), "_" + hash.substring(0, 32))
        .map(suffix -> fitted(PREFIX + reduced, suffix))
        .toList();
  }

  public static boolean canBeNamedAfter(AccountId account) {
    return !reduce(account.value()).isEmpty();
  }

  private static String reduce(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]+", "_").replaceAll("^_+|_+$", "");
  }

  private static TenantSchema fitted(String stem, String suffix) {
    int room = Math.min(stem.length(), MAX_LENGTH - suffix.length());
    return new TenantSchema(stem.substring(0, room) + suffix);
  }
}
