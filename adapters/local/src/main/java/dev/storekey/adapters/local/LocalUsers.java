package dev.storekey.adapters.local;

import at.favre.lib.crypto.bcrypt.BCrypt;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategies;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** The people whom the local provider knows. Only hashes of their passwords are kept. */
final class LocalUsers {
  /**
   * A low bcrypt cost, since this is for development and the demo password is printed at start-up.
   */
  private static final int COST = 6;

  private static final BCrypt.Version VERSION = BCrypt.Version.VERSION_2B;

  private final Map<String, User> byEmail = new ConcurrentHashMap<>();
  private final String dummyHash = hash(new Secret(UUID.randomUUID().toString()));

  record User(UserId id, Email email, String passwordHash) {}

  /** Adds a user. Returns false if the email address is already registered. */
  boolean add(UserId id, Email email, Secret password) {
    return byEmail.putIfAbsent(email.folded(), new User(id, email, hash(password))) == null;
  }

  /** Takes as long for an unknown person as for a wrong password. */
  Optional<User> signIn(String email, Secret password) {
    Optional<User> user = Email.tryParse(email).map(Email::folded).map(byEmail::get);
    String hash = user.map(User::passwordHash).orElse(dummyHash);
    boolean verified =
        BCrypt.verifyer(VERSION, LongPasswordStrategies.hashSha512(VERSION))
            .verify(password.reveal().toCharArray(), hash)
            .verified;
    return verified ? user : Optional.empty();
  }

  private static String hash(Secret password) {
    return BCrypt.with(VERSION, LongPasswordStrategies.hashSha512(VERSION))
        .hashToString(COST, password.reveal().toCharArray());
  }
}
