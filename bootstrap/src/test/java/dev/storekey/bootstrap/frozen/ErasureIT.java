package dev.storekey.bootstrap.frozen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.storekey.application.port.store.Store;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.settings.Target;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Staff;
import dev.storekey.testing.World;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Deletes the samples' account, and looks at all that the store then holds. {@link DumpIT} sees
 * that the samples have every kind of record, so one that a deletion forgets is left over here.
 */
class ErasureIT {
  /** What the samples hold that is not Acme's. */
  private static final Pattern NOT_ACMES =
      Pattern.compile(
          "(?is).*(globex|initech|initrode).*|\\S+ is empty|(sign_ups|spent_jobs|expiring_values|key_epoch|store_notes): .*|legacy_modes:  \\|.*"
              // 0.1.0's sample removed this shop with no event, which is all that tells whose it
              // was.
              + "|known_domains: closed.acme.test \\| null"
              + "|sign_up_passes: \\w+ \\|  \\|.*|device_logins: .*\\| null \\| null"
              + "|.*\"PK\":\\{\"S\":\"(SIGNUPS|KEYEPOCH#|SPENTJOB#|EXPIRING#|LEGACYMODE\"|STATE).*"
              + "|(?!.*invite_id).*SIGNUPPASS#.*|(?!.*account_id).*DEVICELOGIN#.*");

  private static final Pattern MARKER =
      Pattern.compile(
          "deleted_accounts: system-acme \\| acme|.*\"(DELETED#acme|SYSTEMID#system-acme)\".*");

  static Stream<Arguments> stores() {
    return Stream.of(Form.SQLITE, Form.POSTGRES, Form.DYNAMODB)
        .flatMap(form -> Stream.of(Arguments.of(form, "this build"), Arguments.of(form, "0.1.0")));
  }

  @ParameterizedTest(name = "{0} as {1} wrote it")
  @MethodSource("stores")
  void onlyTheMarkerIsLeftEvenIfTheErasureKeepsBeingCutShort(Form form, String writer)
      throws Exception {
    Release release = writer.equals("0.1.0") ? Release.all().get(0) : Release.draft();
    try (Opened opened = writer.equals("0.1.0") ? form.thaw(release) : form.empty()) {
      Store store = opened.store();
      if (!writer.equals("0.1.0")) {
        new Site(store, release, new TreeMap<>()).writeSamples();
      }
      List<String> samples = opened.contents();
      World neighbour = busyNeighbour(store);
      Platform platform = new Platform(neighbour);

      List<String> neighbours =
          opened.contents().stream()
              .filter(line -> !samples.contains(line) && !isOfSamples(line))
              .toList();

      platform.startDeleting(Acme.ACCOUNT);
      for (int steps = 1; steps < 40; steps += 3) {
        cutShortAfter(steps, store);
      }
      assertThat(platform.erase()).isEmpty();

      List<String> after = new ArrayList<>(opened.contents());
      assertThat(after).containsAll(neighbours);
      after.removeAll(neighbours);
      assertThat(after).filteredOn(MARKER.asMatchPredicate()).isNotEmpty();
      assertThat(after)
          .filteredOn(MARKER.asMatchPredicate().negate())
          .allSatisfy(
              line ->
                  assertThat(line)
                      .matches(NOT_ACMES)
                      .doesNotContainPattern("(?i)(?<!closed.)acme"));
    }
  }

  /** Rows of the samples that the upgrade or the suspension has changed. */
  private static boolean isOfSamples(String line) {
    return line.matches(".*(\"(ACCOUNT|AUDIT)#acme\"|system-acme).*");
  }

  /** Its id begins as Acme's does, and it shares a member with it. */
  private static World busyNeighbour(Store store) {
    World world = new World(store);
    Staff staff = new Staff(world);
    world.setRole(world.account, new Identity(Acme.ADA.user(), null), Role.OWNER);
    staff.define("reader", Scope.SETTINGS_READ);
    staff.invite(staff.boss, "reader", null);
    staff.tokenOf(staff.service("MERCH", ShopSet.ALL), null);
    world.importKey(KeyScope.READ);
    world.save(staff.owner, Target.LIVE, "{}", null);
    new Delegations(world).trust(staff.owner, Delegations.MAIN, ShopSet.ALL, Scope.SETTINGS_READ);
    return world;
  }

  private static void cutShortAfter(int steps, Store store) {
    AtomicInteger left = new AtomicInteger(steps);
    Throwable killed =
        catchThrowable(
            () ->
                store
                    .deletions()
                    .erase(Acme.ACCOUNT, () -> assertThat(left.getAndDecrement()).isPositive()));
    assertThat(killed == null || killed instanceof AssertionError).as("%s", killed).isTrue();
  }
}
