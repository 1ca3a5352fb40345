package dev.storekey.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.storekey.application.token.AnswerDeviceLogin;
import dev.storekey.application.token.ExchangeJobToken;
import dev.storekey.application.token.IssueCliToken;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.application.token.ManageTrusts;
import dev.storekey.application.token.RotateCliToken;
import dev.storekey.application.token.RunDeviceLogin;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.DeviceCode;
import dev.storekey.domain.token.JobPattern;
import dev.storekey.domain.token.Rotation;
import dev.storekey.domain.token.Trust;
import dev.storekey.testing.fake.FakeCiIssuers;
import java.time.Duration;
import java.util.List;

/** The ways to a token other than minting one, in a {@link World}. */
public record Delegations(World world) {
  public static final List<String> MAIN = List.of("repository_id=7", "ref=refs/heads/main");

  public DeviceCode ask(ShopSet shops, Scope... scopes) {
    return world
        .the(RunDeviceLogin.class)
        .begin(
            new RunDeviceLogin.Order("laptop '✓", Scope.namesOf(List.of(scopes)), shops, null),
            Samples.DEVICE);
  }

  public void approve(SessionActor person, DeviceCode code, ShopSet shops, Scope... scopes) {
    world
        .the(AnswerDeviceLogin.class)
        .approve(
            person,
            code.userCode().text(),
            new IssueCliToken.Order(
                "my laptop",
                Scope.namesOf(List.of(scopes)),
                shops,
                Duration.ofDays(Math.min(30, person.rules().maxTokenDays()))));
  }

  public IssuedToken poll(DeviceCode code) {
    return world.the(RunDeviceLogin.class).poll(code.whole(), false);
  }

  public Trust trust(SessionActor owner, List<String> claims, ShopSet shops, Scope... scopes) {
    return world
        .the(ManageTrusts.class)
        .create(
            owner,
            "deploy '✓",
            JobPattern.ofLines(FakeCiIssuers.NAME, claims),
            Scope.namesOf(List.of(scopes)),
            shops)
        .trust();
  }

  public Secret job(List<String> claims) {
    return world.the(FakeCiIssuers.class).job(claims.toArray(String[]::new));
  }

  /** With no scopes named, all of the trust's. */
  public IssuedToken exchange(Secret job, ShopSet shops, Scope... scopes) {
    return world
        .the(ExchangeJobToken.class)
        .exchange(
            new ExchangeJobToken.Order(
                job,
                world.account.id(),
                scopes.length == 0 ? null : Scope.namesOf(List.of(scopes)),
                shops));
  }

  public IssuedToken rotate(
      SessionActor creator, CliToken token, Duration overlap, boolean narrow) {
    return world
        .the(RotateCliToken.class)
        .rotate(creator, token.id().value(), new Rotation(overlap, narrow));
  }

  /** How many of some simultaneous attempts were not refused. */
  public static long winnersOf(int racers, Runnable attempt) {
    return Race.of(
            racers,
            i -> {
              Refusal refusal = catchThrowableOfType(Refusal.class, attempt::run);
              assertThat(refusal != null && refusal.isOutage()).isFalse();
              return refusal == null;
            })
        .stream()
        .filter(won -> won)
        .count();
  }
}
