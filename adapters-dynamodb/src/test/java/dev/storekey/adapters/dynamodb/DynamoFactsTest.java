package dev.storekey.adapters.dynamodb;

import static dev.storekey.testing.Bearer.outcomeOf;
import static dev.storekey.testing.Refusals.assertRefused;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.authentication.decisions.Decisions;
import dev.storekey.application.port.store.Fact;
import dev.storekey.application.port.store.FactReader;
import dev.storekey.application.port.store.FactSource;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Bearer;
import dev.storekey.testing.World;
import dev.storekey.testing.host.StubServer;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import software.amazon.awssdk.protocols.jsoncore.JsonNode;
import software.amazon.awssdk.protocols.jsoncore.JsonNodeParser;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;

/** The calls that a check costs, and what becomes of keys that DynamoDB leaves unprocessed. */
class DynamoFactsTest {
  @AutoClose private static final Wiretap TAP = new Wiretap();

  private final World world = new World(TAP.store);
  private final List<String> calls = new CopyOnWriteArrayList<>();
  private final Decisions decisions =
      Decisions.on(TAP.store.facts(), new Decisions.Threads(Runnable::run, Runnable::run));

  @AfterEach
  void stopMeddling() {
    TAP.meddler = (call, passOn) -> passOn.get();
  }

  private String check(Secret credential) {
    calls.clear();
    return outcomeOf(decisions.make(Bearer.check(world, credential), Runnable::run));
  }

  @ParameterizedTest
  @EnumSource
  void aCheckIsOneConsistentBatchOrTwoOnFirstUse(Bearer bearer) {
    Secret credential = bearer.issueIn(world).credential();
    TAP.meddler =
        (call, passOn) -> {
          calls.add(Wiretap.actionOf(call) + " " + call.body().contains("\"ConsistentRead\":true"));
          return passOn.get();
        };

    assertThat(check(credential)).isEqualTo("done");
    assertThat(calls).hasSizeBetween(1, 2).containsOnly("BatchGetItem true");
    assertThat(check(credential)).isEqualTo("done");
    assertThat(calls).containsExactly("BatchGetItem true");
  }

  @Test
  void twoFactsInOneItemAreAskedForOnce() {
    Fact.OfAccountBySystemId bySystemId = new Fact.OfAccountBySystemId(world.account.systemId());

    FactSource.Found found =
        ((FactReader) TAP.store.facts())
            .read(Set.of(bySystemId, new Fact.OfAccount(world.account.id())));

    assertThat(found.get(bySystemId)).contains(world.account);
  }

  @Test
  void anUnprocessedKeyIsPutOffAndNeverTakenForAMissingItem() {
    Fact.OfShop busy = new Fact.OfShop(world.shop);
    Fact.OfShop other = new Fact.OfShop(world.otherShop);
    leaveOutTheShop(1);

    FactSource.Found found = ((FactReader) TAP.store.facts()).read(Set.of(busy, other));

    assertThat(calls).hasSize(1);
    assertThat(found.get(other)).isPresent();
    assertThat(Stream.of(busy, other).filter(found::putOff)).containsExactly(busy);
    assertRefused(Reason.STORE_UNAVAILABLE, () -> found.get(busy));
  }

  @Test
  void otherReadsAskAgainForAnUnprocessedKeyAlone() {
    leaveOutTheShop(2);

    try (DynamoDbClient client = Wiretap.client(TAP.server.uri("/")).build()) {
      assertThat(
              new Table(client, TAP.table)
                  .getAll(List.of(Key.of(world.shop), Key.of(world.otherShop))))
          .hasSize(2);
    }
    assertThat(calls)
        .hasSize(3)
        .filteredOn(body -> body.contains(world.otherShop.value()))
        .hasSize(1);
  }

  private void leaveOutTheShop(int times) {
    TAP.meddler =
        (call, passOn) -> {
          calls.add(call.body());
          return calls.size() <= times
              ? leavingOut(Key.of(world.shop), passOn.get())
              : passOn.get();
        };
  }

  @Test
  void aDamagedItemFailsOnlyItsOwnFact() {
    Identity person = world.join(Role.MEMBER);
    Fact.OfMember damaged = new Fact.OfMember(world.account.id(), person.user());
    Fact.OfAccount sound = new Fact.OfAccount(world.account.id());
    try (DynamoDbClient client = Wiretap.client(Wiretap.DYNALITE).build()) {
      new Table(client, TAP.table)
          .write(
              new Write("edit", Key.of(world.account.id(), person.user()))
                  .set("membership_id", 7L));
    }

    FactSource.Found found = ((FactReader) TAP.store.facts()).read(Set.of(damaged, sound));

    assertThat(found.get(sound)).contains(world.account);
    assertThatThrownBy(() -> found.get(damaged)).isInstanceOf(RuntimeException.class);
  }

  /** The reply as DynamoDB gives it when the key's partition is throttled. */
  private static StubServer.Answer leavingOut(Key key, StubServer.Answer whole) {
    JsonNode reply = JsonNodeParser.create().parse(whole.body());
    String items =
        reply.asObject().get("Responses").asObject().get(TAP.table).asArray().stream()
            .map(Object::toString)
            .filter(item -> !item.contains(key.partition()))
            .collect(joining(","));
    return new StubServer.Answer(
        200,
        """
        {"Responses": {"%1$s": [%2$s]},
         "UnprocessedKeys": {"%1$s": {"ConsistentRead": true, "Keys": [{"PK": {"S": "%3$s"}, "SK": {"S": "%4$s"}}]}}}
        """
            .formatted(TAP.table, items, key.partition(), key.sort()));
  }
}
