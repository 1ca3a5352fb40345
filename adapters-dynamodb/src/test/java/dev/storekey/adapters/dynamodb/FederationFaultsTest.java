package dev.storekey.adapters.dynamodb;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.federation.ManageConnections;
import dev.storekey.application.port.federation.ScimUsers;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.federation.EmailDomain;
import dev.storekey.domain.federation.ScimToken;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Company;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.host.StubServer;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Writes of several items, which stop half-way or are overtaken by another node. */
class FederationFaultsTest {
  @AutoClose private static final Wiretap TAP = new Wiretap();
  @AutoClose private static final Store OTHER_NODE = Wiretap.direct(TAP.table);

  private final World world = new World(OTHER_NODE);
  private final Company acme = new Company(world, null);
  private final SsoConnection connection = acme.connection();
  private final ScimUsers users = OTHER_NODE.scimUsers();

  /** Runs the rival just before the tapped node's write of this number. */
  private static void beforeWrite(int number, Runnable rival, boolean thenFail) {
    AtomicInteger writes = new AtomicInteger();
    TAP.meddler =
        (call, passOn) -> {
          int count = Wiretap.actionOf(call).equals("UpdateItem") ? writes.getAndIncrement() : -1;
          if (count == number) {
            rival.run();
          }
          return thenFail && count >= number
              ? new StubServer.Answer(400, "{\"__type\":\"AccessDeniedException\"}")
              : passOn.get();
        };
  }

  private List<ScimUser> threeUsers() {
    List<ScimUser> made =
        Stream.of("a", "b", "c").map(name -> Samples.scimUser(connection, name, name)).toList();
    made.forEach(user -> users.replace(null, user));
    return made;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
  void aRemovalThatStopsAtAnyWriteIsWholeOrNotAtAll(int writes) {
    List<ScimUser> made = threeUsers();
    beforeWrite(writes, () -> {}, true);

    assertRefused(Reason.STORE_UNAVAILABLE, () -> TAP.store.scimUsers().remove(made.get(0)));

    List<ScimUser> left = writes == 0 ? made : List.of(made.get(2), made.get(1));
    assertThat(users.slice(connection, 0, 9)).isEqualTo(new ScimUsers.Slice(left.size(), left));
    assertThat(users.named(connection, "a").isPresent()).isEqualTo(writes == 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aSlowNodeThatFinishesAnOldChangeBringsNothingBack(int writes) {
    ScimUser user = Samples.scimUser(connection, "a", "a");
    beforeWrite(writes, () -> users.remove(user), false);

    assertThat(TAP.store.scimUsers().replace(null, user)).isEqualTo(ScimUsers.Outcome.REPLACED);

    assertThat(users.find(user.account(), user.user())).isEmpty();
    assertThat(users.replace(null, Samples.scimUser(connection, "b", "a")))
        .isEqualTo(ScimUsers.Outcome.REPLACED);
    assertThat(users.slice(connection, 0, 9).total()).isOne();
  }

  /** Its writes are the claim, two pointers and the account's item. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void aDomainThatIsTakenDuringItsClaimIsOneAccountsAlone(int writes) {
    Company rival = new Company(world, world.newAccount(), null);
    String wanted = Samples.domain().value();
    beforeWrite(
        writes,
        () ->
            rival.put(
                new ManageConnections.Order(
                    rival.issuer,
                    "storekey",
                    null,
                    null,
                    null,
                    List.of(wanted),
                    null,
                    false,
                    true)),
        false);
    SsoConnection next = with(Set.of(new EmailDomain(wanted)), /* enforced= */ false);

    assertThat(TAP.store.ssoConnections().replace(connection, next, false))
        .isEqualTo(SsoConnections.Outcome.DOMAIN_TAKEN);

    assertThat(acme.connection()).isEqualTo(connection);
    assertThat(OTHER_NODE.ssoConnections().withDomain(new EmailDomain(wanted)))
        .contains(rival.connection());
  }

  @Test
  void enforceIsUndoneIfItsOnlyOwnerStepsDownJustBeforeIt() {
    Teammate ada = acme.owner("ada");
    beforeWrite(
        0,
        () ->
            world
                .the(ManageTeam.class)
                .assign(ada, ada.person().user(), "MERCH", null, null, Precondition.NONE),
        false);
    SsoConnection next = with(Set.of(), /* enforced= */ true);

    assertThat(TAP.store.ssoConnections().replace(connection, next, true))
        .isEqualTo(SsoConnections.Outcome.NO_OWNER);

    assertThat(acme.connection()).isEqualTo(connection);
  }

  @Test
  void enforceIsUndoneThoughTheConnectionHasChangedSince() {
    Teammate ada = acme.owner("ada");
    ScimToken token = new ScimToken(new Secret("new").hash(), Holder.of(acme.founder), Samples.NOW);
    Runnable newToken =
        () ->
            OTHER_NODE
                .ssoConnections()
                .replace(acme.connection(), acme.connection().withScimToken(token), false);
    // Its first three writes are two pointers and the account's item. Then the undo begins.
    beforeWrite(
        0,
        () -> {
          world
              .the(ManageTeam.class)
              .assign(ada, ada.person().user(), "MERCH", null, null, Precondition.NONE);
          beforeWrite(2, newToken, false);
        },
        false);
    SsoConnection next = with(Set.of(), /* enforced= */ true);

    assertThat(TAP.store.ssoConnections().replace(connection, next, true))
        .isEqualTo(SsoConnections.Outcome.NO_OWNER);
    assertThat(acme.connection().terms().enforced()).isFalse();
    assertThat(acme.connection().scimToken()).isEqualTo(token);
  }

  private SsoConnection with(Set<EmailDomain> domains, boolean enforced) {
    return connection.changed(
        connection.client(),
        connection.callback(),
        new SsoConnection.Terms(domains, null, enforced),
        Samples.ENTROPY);
  }
}
