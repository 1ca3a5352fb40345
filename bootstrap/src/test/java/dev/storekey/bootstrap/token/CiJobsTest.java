package dev.storekey.bootstrap.token;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.STOREFRONT;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Guarded;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.testing.Samples;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Against a stand-in issuer, whose tokens have the claims that GitHub and GitLab document. */
class CiJobsTest {
  private static final String TRUSTS = STOREFRONT + "/auth/trusts";

  private final Merchant acme = Guarded.merchant();
  private final String ada = acme.join("OWNER");
  private final Client owner = acme.sessionOf(ada);

  @Test
  void onlyAJobOfThatRepositoryRefAndAudienceGetsATokenAndOnlyOnce() {
    String trust =
        trust(Json.of("repository_id", "7", "ref", "refs/heads/main")).is(201).text("trust_id");
    String good = job();
    String foreign =
        ISSUER.accessToken(
            "job", "aud", Guarded.SERVER.url(), "repository_id", "7", "ref", "refs/heads/main");

    refused(job("repository_id", "8"), "matches no trust");
    refused(job("ref", "refs/heads/main2"), "ref=refs/heads/main2");
    refused(job("aud", "https://other.test"), "only audience");
    refused(job("aud", List.of(Guarded.SERVER.url(), "https://other.test")), "only audience");
    refused(job("exp", 1), "expired");
    refused(
        job("event_name", "pull_request_target"),
        "pull_request_target, which a stranger can cause");
    refused(foreign, "STOREKEY_CI_ISSUERS");
    refused(
        Issuer.sign(Json.claimsOf(good).toString(), KeyRing.generate().current(), "k"),
        "not signed by its issuer");
    exchange(good, Guarded.merchant().id).is(400);
    Reply granted = exchange(good, acme.id).is(200);
    refused(good, "exchanged already");
    refused(job("jti", Json.claimsOf(good).get("jti").asText()), "exchanged already");

    Client token = owner.as(granted.text("access_token"));
    assertThat(granted.text("expires_in")).isEqualTo("900");
    assertThat(token.get(CHECK + "?scope=settings:read&any_shop=true").is(200).texts("shops"))
        .containsExactly(acme.shop);
    owner
        .post(TOKENS + "/" + Merchant.idOf(token) + "/rotate", null)
        .isRefused(409, "cannot_rotate");
    assertThat(owner.get(TOKENS).each("tokens", "trust_id")).containsExactly(trust);
    owner.delete(TRUSTS + "/" + trust).is(204);
    token.get(CHECK).isRefused(401, "credential_revoked");
  }

  @Test
  void aTrustMustPinAnIdAndStopsWithItsOwnerUntilAnotherAdoptsIt() {
    trust(Json.of("repository", "acme/shop", "ref", "refs/heads/main")).isInvalid("claims");
    trust(Json.of("repository_id", 7)).isInvalid("claims.repository_id");
    trust(Json.of("repository_id", "7")).isInvalid("claims");
    String trust =
        trust(Json.of("repository_id", "7", "ref", "refs/heads/main")).is(201).text("trust_id");
    Client token = owner.as(exchange(job(), acme.id).is(200).text("access_token"));
    Client heir = acme.session("OWNER");

    Guarded.SERVER.service().delete(acme.member(ada)).is(204);
    token.get(CHECK).isRefused(403, "access_revoked");
    assertThat(heir.get(TRUSTS).each("trusts", "status")).containsExactly("orphaned");
    Guarded.merchant()
        .session("OWNER")
        .post(TRUSTS + "/" + trust + "/adopt", null)
        .isRefused(404, "not_found");
    heir.post(TRUSTS + "/" + trust + "/adopt", null).is(200);
    exchange(job(), acme.id).is(200);
  }

  private Reply trust(Map<String, Object> claims) {
    return owner.post(
        TRUSTS,
        Json.of(
            "name",
            "deploy",
            "issuer",
            Guarded.CI.url(),
            "claims",
            claims,
            "scopes",
            List.of("settings:read"),
            "shops",
            List.of(acme.shop)));
  }

  static String job(Object... changes) {
    Stream<Object> usual =
        Stream.of(
            "aud",
            Guarded.SERVER.url(),
            "jti",
            Samples.unique("job-"),
            "repository_id",
            "7",
            "ref",
            "refs/heads/main");
    return Guarded.CI.accessToken("job", Stream.concat(usual, Stream.of(changes)).toArray());
  }

  private void refused(String job, String why) {
    assertThat(exchange(job, acme.id).is(400).text("error_description")).contains(why);
  }

  private static Reply exchange(String job, String account) {
    return Guarded.SERVER
        .anyone()
        .postForm(
            "/oauth/token",
            Guarded.form(
                "grant_type",
                "urn:ietf:params:oauth:grant-type:token-exchange",
                "subject_token",
                job,
                "subject_token_type",
                "urn:ietf:params:oauth:token-type:jwt",
                "audience",
                account));
  }
}
