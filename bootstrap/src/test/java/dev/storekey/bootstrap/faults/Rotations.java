package dev.storekey.bootstrap.faults;

import static dev.storekey.bootstrap.harness.Routes.ROTATE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.stream.LongStream;

/** Rotates the signing key, and tells the observer which keys each rotation takes away. */
final class Rotations {
  /** How long another node may go on accepting a key that a plain rotation has dropped. */
  private static final Duration GRACE = Duration.ofSeconds(30);

  private final Observer observer;
  private long oldestStanding = 1;

  Rotations(Observer observer) {
    this.observer = observer;
  }

  static String ground(long serial) {
    return "key " + serial;
  }

  static long serialOf(Client session) {
    String header = session.credential().substring(0, session.credential().indexOf('.'));
    return serial(
        Json.read(new String(Base64.getUrlDecoder().decode(header), UTF_8)).get("kid").asText());
  }

  static long currentAt(Node node) {
    return serial(
        Observer.acknowledged(() -> node.anyone().get("/.well-known/jwks.json"))
            .each("keys", "kid")
            .get(0));
  }

  /** A plain rotation drops the key before the current one, and the kill switch drops both. */
  synchronized void rotate(Node node, boolean killSwitch) {
    long current = observer.nodes.stream().mapToLong(Rotations::currentAt).max().orElseThrow();
    long kept = killSwitch ? current + 1 : current;
    List<String> dropped =
        LongStream.range(oldestStanding, kept).mapToObj(Rotations::ground).toList();
    Reply reply =
        observer.revoke(
            dropped,
            killSwitch ? Duration.ZERO : GRACE,
            node,
            () -> node.service().post(ROTATE, Json.of("revoke_previous", killSwitch)));
    assertThat(serial(reply.text("kid"))).isEqualTo(current + 1);
    oldestStanding = kept;
  }

  private static long serial(String keyId) {
    return Long.parseLong(keyId.substring(0, keyId.indexOf('-')));
  }
}
