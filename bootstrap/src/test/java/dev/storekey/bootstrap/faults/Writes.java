package dev.storekey.bootstrap.faults;

import static dev.storekey.bootstrap.faults.Observer.acknowledged;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Routes.SPA;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static java.util.stream.Collectors.toMap;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.testing.Samples;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;

/** A mix of writes to one account, which grant things and later take most of them away. */
final class Writes {
  /** The kinds of thing that it takes away. */
  static final List<String> KINDS =
      List.of("token", "session", "cookie", "role", "member", "shop", "legacy-key");

  private record Removal(String ground, Function<Node, Reply> request) {}

  final Ledger ledger;
  private final Observer observer;
  private final Merchant account;
  private final String owner;
  private final Map<String, Queue<Removal>> due =
      KINDS.stream().collect(toMap(kind -> kind, kind -> new ConcurrentLinkedQueue<>()));
  private final AtomicInteger people = new AtomicInteger();
  private final AtomicInteger tokensRevoked = new AtomicInteger();

  Writes(Observer observer) {
    this.observer = observer;
    account = new Merchant(observer.nodes.get(0), ISSUER);
    owner = account.join("OWNER");
    ledger = new Ledger(account, owner);
  }

  /** One write of each sort, in a random order and at random nodes. */
  List<Runnable> round(Random random) {
    List<Consumer<Node>> steps =
        new ArrayList<>(
            List.of(
                this::addPerson, this::addPerson, this::addShop, this::addLegacyKey, this::save));
    KINDS.forEach(kind -> steps.add(node -> remove(kind, node)));
    Collections.shuffle(steps, random);
    return steps.stream()
        .<Runnable>map(step -> () -> step.accept(Run.pick(random, observer.nodes)))
        .toList();
  }

  /**
   * A member with a session, a token and an app's cookie. Of five people, each loses something
   * else.
   */
  private void addPerson(Node node) {
    String sub = Samples.unique("person-");
    String member = "member " + sub;
    acknowledged(() -> setRole(node, sub, "MEMBER"));
    long key = Rotations.currentAt(node);
    Client session = logIn(node, sub);
    Client token = mint(session, List.of("settings:read", "settings:deploy_live"));
    String tokenId = Merchant.idOf(token);
    Reply app =
        acknowledged(
            () ->
                node.anyone()
                    .post(
                        SPA + "/login",
                        Json.of("provider", "cognito", "cognito_token", ISSUER.accessToken(sub))));
    Client appSession = node.anyone().as(app.text("token"));

    watch("token of " + sub, token, "", member, "token " + tokenId);
    watch(
        "deploys by " + sub,
        token,
        "?scope=settings:deploy_live",
        member,
        "token " + tokenId,
        "role " + sub);
    // A login during which the node changed keys may belong to either.
    if (Rotations.serialOf(appSession) == key) {
      watch("session of " + sub, session, "", member, "session " + sub, Rotations.ground(key));
      watch("app of " + sub, appSession, "", member, "cookie " + sub, Rotations.ground(key));
    }
    switch (people.getAndIncrement() % 5) {
      case 0 -> schedule("token " + tokenId, at -> revokeToken(at, token));
      case 1 -> schedule("session " + sub, at -> session.at(at).delete(SESSION));
      case 2 ->
          schedule(
              "cookie " + sub,
              at -> at.anyone().with("Cookie", app.cookie()).post(SPA + "/logout", null));
      case 3 -> schedule("role " + sub, at -> setRole(at, sub, "MERCH"));
      default -> schedule(member, at -> at.service().delete(account.member(sub)));
    }
  }

  private void addShop(Node node) {
    String shop = Samples.domain().value();
    String path = account.path + "/shops/" + shop;
    acknowledged(() -> node.service().put(path, null));
    watch(
        "token for " + shop,
        mint(logIn(node, owner), List.of("settings:read")),
        "?shop=" + shop,
        "shop " + shop);
    schedule("shop " + shop, at -> at.service().delete(path));
  }

  private void addLegacyKey(Node node) {
    String key = Samples.unique("old-key-");
    String keys = account.path + "/legacy-keys";
    String id =
        acknowledged(
                () ->
                    node.service().post(keys, Json.of("key", key, "name", "ERP", "scope", "read")))
            .text("key_id");
    watch("legacy key " + id, node.anyone().as(key), "", "legacy-key " + id);
    schedule("legacy-key " + id, at -> at.service().delete(keys + "/" + id));
  }

  private void save(Node node) {
    String mark = Samples.unique("mark-");
    Client session = logIn(node, owner);
    ledger.saved(
        acknowledged(
                () -> session.post(account.settings(), Json.of("settings", Json.of("mark", mark))))
            .text("version"),
        mark);
  }

  /** Checks before, so that anything which remembers has seen it pass, and at once after. */
  private void remove(String kind, Node node) {
    // The newest always stays for later, so that some removals reach back across a fault.
    Removal removal = due.get(kind).size() > 1 ? due.get(kind).poll() : null;
    if (removal == null) {
      return;
    }
    List<Observer.Credential> affected = observer.restingOn(removal.ground());
    observer.checkEverywhere(affected);
    observer.revoke(
        List.of(removal.ground()), Duration.ZERO, node, () -> removal.request().apply(node));
    observer.checkEverywhere(affected);
  }

  /** In each of the three ways, in turn. */
  private Reply revokeToken(Node node, Client token) {
    String id = Merchant.idOf(token);
    return switch (tokensRevoked.getAndIncrement() % 3) {
      case 0 -> {
        Reply reply = acknowledged(() -> logIn(node, owner).delete(TOKENS + "/" + id));
        ledger.happened("token.revoked", id);
        yield reply;
      }
      case 1 -> node.anyone().postForm("/oauth/revoke", "token=" + token.credential());
      default ->
          node.anyone().post(TOKENS + "/leaked", Json.of("tokens", List.of(token.credential())));
    };
  }

  private Client mint(Client session, List<String> scopes) {
    Client token =
        session.as(
            acknowledged(() -> session.post(TOKENS, Json.of("name", "ci", "scopes", scopes)))
                .text("token"));
    ledger.happened("token.created", Merchant.idOf(token));
    return token;
  }

  private Reply setRole(Node node, String sub, String role) {
    return node.service()
        .put(account.member(sub), Json.of("email", "someone@acme.test", "role", role));
  }

  private static Client logIn(Node node, String sub) {
    return node.anyone()
        .as(acknowledged(() -> Merchant.logIn(node, ISSUER.accessToken(sub))).text("session_jwt"));
  }

  private void watch(String name, Client client, String query, String... restsOn) {
    observer.watch(new Observer.Credential(name, client, query, Set.of(restsOn)));
  }

  private void schedule(String ground, Function<Node, Reply> request) {
    due.get(ground.substring(0, ground.indexOf(' '))).add(new Removal(ground, request));
  }
}
