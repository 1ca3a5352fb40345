package dev.storekey.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.GroupState;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.MembershipTimes;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.Map;

/**
 * What a migration must make of the memberships that 0.1.0 and 0.2.0 wrote. A store's test writes
 * these people in the account {@code a}, each last written at 9 ms, migrates, and calls {@link
 * #assertMigrated}.
 *
 * <ul>
 *   <li>{@code waiting}: a MEMBER of 0.1.0, who awaits their group until 50 ms.
 *   <li>{@code gone}: removed by 0.1.0, after 0.2.0 had written them.
 *   <li>{@code back}: limited to a shop by 0.2.0, and then removed and added again by 0.1.0.
 *   <li>{@code limited}: given a custom role and one shop by 0.2.0, confirmed at 3 ms and changed
 *       at 4 ms.
 * </ul>
 */
public final class EarlierMemberships {
  private static final AccountId ACCOUNT = new AccountId("a");
  private static final Instant WRITTEN = Instant.ofEpochMilli(9);
  private static final Instant NEVER = MembershipTimes.NEVER;

  private EarlierMemberships() {}

  public static void assertMigrated(MembershipStates states) {
    MembershipState waiting = states.get(ACCOUNT, new UserId("waiting"));
    assertThat(waiting.times()).isEqualTo(new MembershipTimes(WRITTEN, NEVER, NEVER));
    assertThat(waiting.member().confirmedAt()).isEqualTo(WRITTEN);
    assertThat(waiting.member().limit()).isEqualTo(ShopSet.ALL);
    assertThat(waiting.reportedRole()).isEqualTo(Role.MEMBER);
    assertThat(waiting.needsGroup()).isTrue();
    assertThat(waiting.mirrorRemoval(WRITTEN)).isEqualTo(waiting);

    assertThat(states.get(ACCOUNT, new UserId("gone")))
        .isEqualTo(
            new MembershipState(
                null,
                null,
                null,
                new MembershipTimes(NEVER, WRITTEN, NEVER),
                new GroupState(false, NEVER, NEVER),
                null,
                null,
                Map.of(),
                false,
                WRITTEN));

    assertThat(states.member(ACCOUNT, new UserId("back")).orElseThrow())
        .returns(ShopSet.ALL, Membership::limit)
        .returns(WRITTEN, Membership::confirmedAt);

    MembershipState limited = states.get(ACCOUNT, new UserId("limited"));
    assertThat(limited.times().changedAt()).isEqualTo(Instant.ofEpochMilli(4));
    assertThat(limited.member())
        .returns(ShopSet.only(new ShopDomain("a.test")), Membership::limit)
        .returns(new CustomRole.Ref("r1", "reader"), Membership::role)
        .returns(Instant.ofEpochMilli(3), Membership::confirmedAt);

    assertThat(states.in(ACCOUNT, PageRequest.first()).items())
        .extracting(member -> member.user().value())
        .containsExactly("back", "limited", "waiting");
  }
}
