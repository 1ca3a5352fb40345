package dev.storekey.bootstrap.frozen;

import static dev.storekey.bootstrap.frozen.Acme.after;
import static dev.storekey.bootstrap.frozen.Site.THEN;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Job;
import dev.storekey.domain.token.JobPattern;
import dev.storekey.domain.token.TokenTerms;
import dev.storekey.domain.token.TokenText;
import dev.storekey.domain.token.TokenUse;
import dev.storekey.domain.token.Trust;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** CLI tokens in each state, and a trust with the job that used it. */
final class Tokens implements Sample {
  private static final Trust TRUST =
      new Trust(
          "trust-1",
          "Deploys",
          JobPattern.ofLines(
              "https://ci.example.test", List.of("repository_id=42", "ref=refs/heads/a=b")),
          Acme.ONE_SHOP,
          Acme.ADA.holder(),
          2,
          THEN);
  private static final Job JOB =
      new Job(
          "https://ci.example.test",
          Map.of("repository_id", "42"),
          "fingerprint-of-a-job",
          after(300));
  private static final Observed SEEN =
      new Observed(Set.of(SETTINGS_READ), Set.of(Acme.SHOP.domain()));
  private static final Grant ALL_SHOPS = new Grant(Acme.ID, Acme.READ_WRITE, ShopSet.ALL);

  private static final Map<String, TokenTerms> TERMS =
      Map.of(
          "observed", terms(Acme.BOB, ALL_SHOPS, 86_400, null),
          "overlapping", terms(Acme.BOB, Acme.ONE_SHOP, 86_400, null),
          "rotated", terms(Acme.BOB, Acme.ONE_SHOP, 86_400, null),
          "revoked", terms(Acme.BOB, Acme.ONE_SHOP, 86_400, null),
          "expired", terms(Acme.BOB, Acme.ONE_SHOP, 60, null),
          "removed", terms(Acme.REMOVED, Acme.ONE_SHOP, 86_400, null),
          "job", terms(Acme.ADA, Acme.ONE_SHOP, 900, TRUST.binding()),
          "lapsed-job", terms(Acme.ADA, Acme.ONE_SHOP, 900, new Trust.Binding(TRUST.id(), 1)));

  @Override
  public void write(Site site) {
    CliTokens tokens = site.store().cliTokens();
    for (String name : TERMS.keySet()) {
      site.handOut("token." + name, () -> TokenText.generate(Samples.ENTROPY).whole());
      tokens.add(minted(site, name));
    }
    tokens.recordUses(Map.of(minted(site, "observed").id(), new TokenUse(after(5), SEEN)));
    tokens.retire(minted(site, "overlapping").id(), after(3600));
    tokens.retire(minted(site, "rotated").id(), after(10));
    tokens.revoke(minted(site, "revoked").id(), after(10));
    site.store().trusts().add(TRUST);
    site.store().trusts().spend(JOB);
  }

  @Override
  public void find(Site site, World world, Permit owner) {
    assertThat(
            site.store().cliTokens().list(owner, Acme.BOB.user(), PageRequest.first(100)).items())
        .containsExactlyInAnyOrder(
            minted(site, "observed").after(new TokenUse(after(5), SEEN)),
            minted(site, "overlapping").retiringAt(after(3600)),
            minted(site, "rotated").retiringAt(after(10)),
            minted(site, "revoked").revokedAt(after(10)),
            minted(site, "expired"));
    assertThat(site.store().cliTokens().find(minted(site, "job").id()))
        .contains(minted(site, "job"));
    assertThat(site.store().trusts().of(Acme.ID)).containsExactly(TRUST);
    assertThat(site.store().trusts().spend(JOB)).as("a spent job can be spent again").isFalse();

    for (String name : List.of("observed", "overlapping", "job")) {
      assertThat(world.actor(site.credential("token." + name)).grant())
          .isEqualTo(TERMS.get(name).grant());
    }
    Map.of(
            "rotated",
            Reason.CREDENTIAL_REVOKED,
            "revoked",
            Reason.CREDENTIAL_REVOKED,
            "lapsed-job",
            Reason.CREDENTIAL_REVOKED,
            "expired",
            Reason.CREDENTIAL_EXPIRED,
            "removed",
            Reason.ACCESS_REVOKED)
        .forEach(
            (name, reason) ->
                assertRefused(reason, () -> world.actor(site.credential("token." + name))));
  }

  private static TokenTerms terms(
      Membership holder, Grant grant, long seconds, Trust.Binding trust) {
    return new TokenTerms(
        "laptop '; ✓", grant, holder.holder(), Duration.ofSeconds(seconds), trust);
  }

  private static CliToken minted(Site site, String name) {
    return CliToken.mint(
        Acme.ACCOUNT.tenant(),
        TERMS.get(name),
        TokenText.tryParse(site.credential("token." + name)).orElseThrow(),
        THEN);
  }
}
