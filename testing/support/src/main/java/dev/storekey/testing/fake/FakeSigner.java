package dev.storekey.testing.fake;

import dev.storekey.application.port.common.Effort;
import dev.storekey.application.port.common.Examination;
import dev.storekey.application.port.session.SessionJwts;
import dev.storekey.application.port.session.SigningKeys;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Stands in for signatures by remembering what it signed, and under which key. */
public final class FakeSigner implements SessionJwts, SigningKeys {
  private record Signed(SessionClaims claims, int key) {}

  private final Map<String, Signed> signed = new HashMap<>();
  private int current;
  private int oldestAccepted;
  private long epoch;

  @Override
  public synchronized Secret sign(SessionClaims claims) {
    // As in a real one, each shop makes it longer.
    String jwt =
        "jwt-" + claims.jwtId().value() + "s".repeat(40 * claims.grant().shops().names().size());
    signed.put(jwt, new Signed(claims, current));
    return new Secret(jwt);
  }

  @Override
  public Examination<Optional<SessionClaims>> examine(Secret credential) {
    return new Examination<>(Effort.WAITING, () -> verify(credential));
  }

  private synchronized Optional<SessionClaims> verify(Secret credential) {
    if (!credential.reveal().startsWith("jwt-")) {
      return Optional.empty();
    }
    Signed found = signed.get(credential.reveal());
    if (found == null || found.key() < oldestAccepted) {
      throw Reason.INVALID_CREDENTIAL.because("Not signed by a key in the ring.");
    }
    return Optional.of(found.claims());
  }

  @Override
  public synchronized String rotate(boolean revokePrevious) {
    current++;
    oldestAccepted = revokePrevious ? current : current - 1;
    epoch += revokePrevious ? 1 : 0;
    return "key-" + current;
  }

  @Override
  public synchronized long epoch() {
    return epoch;
  }

  @Override
  public void catchUp() {}

  @Override
  public synchronized List<Map<String, Object>> publicKeys() {
    return IntStream.iterate(current, key -> key >= oldestAccepted, key -> key - 1)
        .mapToObj(key -> Map.<String, Object>of("kid", "key-" + key))
        .toList();
  }
}
