package dev.storekey.bootstrap.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The policy file changes under load, by a swap of a link as in Kubernetes. */
class ChangingPolicyIT {
  private static final int CHANGES = Run.size(3, 100);

  @AutoClose private final Node node = Node.serving(Shared.ISSUER);

  /**
   * Under each policy the door needs the one scope that owners hold. So the token, which has both,
   * is refused only by a request that sees one policy's rule and the other's roles.
   */
  @Test
  void noRequestSeesHalfOfEachAndAMistakeChangesNothing() throws IOException {
    use(policy("red", "OWNER", "OWNER"));
    node.set("STOREKEY_POLICY_FILE", node.folder.resolve("policy.yaml").toString()).start();
    Merchant acme = new Merchant(node, Shared.ISSUER);
    Client both = Merchant.mint(acme.session("OWNER"), "scopes", List.of("red", "blue"));
    Client neither = acme.session("MERCH");
    AtomicBoolean done = new AtomicBoolean();
    AtomicInteger decisions = new AtomicInteger();
    List<CompletableFuture<Void>> load =
        Stream.of("*/*", "*/*", "text/plain, application/json")
            .map(
                accept ->
                    CompletableFuture.runAsync(
                        () -> {
                          while (!done.get()) {
                            at("/door", both.with("Accept", accept)).is(200);
                            at("/door", neither.with("Accept", accept))
                                .isRefused(403, "insufficient_scope");
                            decisions.addAndGet(2);
                          }
                        },
                        work -> new Thread(work).start()))
            .toList();

    try {
      for (int i = 0; i < CHANGES; i++) {
        String colour = i % 2 == 0 ? "blue" : "red";
        use(i % 2 == 0 ? policy(colour, "", "OWNER") : policy(colour, "OWNER", ""));
        Child.await("the policy", () -> at("/" + colour, node.anyone()).status() == 200);
      }
      use("rules:\n  - {path: /door, scoeps: [red]}\n");
      awaitValid(0);
      Run.pause(1200);
      assertThat(node.log()).containsOnlyOnce("has scoeps").contains("at line 2");
      use(policy("red", "OWNER", ""));
      awaitValid(1);
    } finally {
      done.set(true);
    }
    load.forEach(CompletableFuture::join);
    Run.report(
        CHANGES
            + " changes of the policy, amid "
            + decisions
            + " decisions, which were all right.");
  }

  private void awaitValid(int valid) {
    Child.await(
        "the metric",
        () -> node.service().get("/prometheus").body().contains("storekey_policy_valid " + valid));
  }

  private static Reply at(String path, Client caller) {
    return caller
        .with("X-Forwarded-Method", "GET")
        .with("X-Forwarded-Uri", path)
        .get("/api/v1/gateway");
  }

  private static String policy(String colour, String red, String blue) {
    return """
        scopes:
          - {name: red, roles: [%s]}
          - {name: blue, roles: [%s]}
        rules:
          - {path: /door, scopes: [%3$s]}
          - {path: /%3$s, public: true}
        """
        .formatted(red, blue, colour);
  }

  private void use(String policy) throws IOException {
    Path version = Files.writeString(Files.createTempFile(node.folder, "policy", ".yaml"), policy);
    Path link = Files.createSymbolicLink(node.folder.resolve("next"), version);
    Files.move(link, node.folder.resolve("policy.yaml"), StandardCopyOption.ATOMIC_MOVE);
  }
}
