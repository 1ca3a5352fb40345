package dev.storekey.bootstrap.faults;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Sends checks and revocations to the nodes, and writes each into the history. */
final class Observer {
  /** {@code name} says what it is; {@code query} is what {@code check} is asked about it. */
  record Credential(String name, Client client, String query, Set<String> restsOn) {}

  /** The node gave no reply, or refused for a cause that a fault explains. */
  static final class Unacknowledged extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  final History history = new History();
  final List<Node> nodes;
  private final List<Credential> credentials = new ArrayList<>();

  Observer(List<Node> nodes) {
    this.nodes = nodes;
  }

  /** The reply, if it is a success. A 401, 403 or 404 follows from another writer's revocation. */
  static Reply acknowledged(Supplier<Reply> request) {
    Reply reply = attempt(request).orElseThrow(Unacknowledged::new);
    if (reply.status() >= 300) {
      assertThat(reply.status()).as(reply.body()).isIn(401, 403, 404, 503);
      throw new Unacknowledged();
    }
    return reply;
  }

  synchronized void watch(Credential credential) {
    credentials.add(credential);
  }

  synchronized List<Credential> newest(int count) {
    return List.copyOf(
        credentials.subList(Math.max(0, credentials.size() - count), credentials.size()));
  }

  synchronized List<Credential> restingOn(String ground) {
    return credentials.stream().filter(each -> each.restsOn().contains(ground)).toList();
  }

  int check(Credential credential, Node node) {
    long sent = System.nanoTime();
    int status =
        attempt(() -> credential.client().at(node).get(CHECK + credential.query()))
            .map(Reply::status)
            .orElse(History.NO_REPLY);
    history.add(
        new History.Check(
            credential.name(),
            credential.restsOn(),
            nodes.indexOf(node),
            sent,
            System.nanoTime(),
            status));
    return status;
  }

  void checkEverywhere(List<Credential> some) {
    nodes.forEach(node -> some.forEach(credential -> check(credential, node)));
  }

  /** One request that takes all of these grounds away. */
  Reply revoke(List<String> grounds, Duration grace, Node node, Supplier<Reply> request) {
    long sent = System.nanoTime();
    long acknowledged = History.NEVER;
    try {
      Reply reply = acknowledged(request);
      acknowledged = System.nanoTime();
      return reply;
    } finally {
      for (String ground : grounds) {
        history.add(new History.Revocation(ground, nodes.indexOf(node), sent, acknowledged, grace));
      }
    }
  }

  private static Optional<Reply> attempt(Supplier<Reply> request) {
    try {
      return Optional.of(request.get());
    } catch (UncheckedIOException e) {
      return Optional.empty();
    }
  }
}
