package dev.storekey.domain.federation;

import static dev.storekey.domain.testing.Acme.ACME;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.ENTROPY;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.SignOnRule;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SsoConnectionTest {
  private static final OidcClient OKTA = client("https://acme.okta.test", "sub");
  private static final OidcClient LOCAL = client("http://localhost:1", "sub");
  private static final OidcClient ENTRA = client("https://entra.test/v2.0", "oid");
  private static final SsoConnection.Terms OPEN =
      new SsoConnection.Terms(Set.of(new EmailDomain(" Acme.test")), Role.MERCH, false);
  private static final SsoConnection.Terms ENFORCED = new SsoConnection.Terms(Set.of(), null, true);
  private static final ScimToken TOKEN =
      new ScimToken(new Secret("t").hash(), member(ADA, Role.OWNER).holder(), NOW);

  private final SsoConnection okta = connect(OKTA, Callback.SHARED, OPEN);

  private static OidcClient client(String issuer, String claim) {
    return new OidcClient(issuer, "storekey", null, null, claim);
  }

  private static SsoConnection connect(
      OidcClient client, Callback callback, SsoConnection.Terms terms) {
    return SsoConnection.create(ACME, client, callback, terms, ENTROPY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.test",
        "ftp://a.test",
        "https://a.test?q",
        "https://u@a.test",
        "https://a.test:65536",
        "https://a_b",
        "https://a.test/%"
      })
  void anIssuerIsAPlainWebAddress(String issuer) {
    assertRefused(Reason.INVALID_REQUEST, () -> client(issuer, "sub"));
  }

  @Test
  void onlyPlainHttpToAnotherMachineIsExposed() {
    assertThat(List.of(OKTA, LOCAL, client("http://a.test:65535", "sub")))
        .extracting(OidcClient::isExposed)
        .containsExactly(false, false, true);
  }

  @Test
  void itsPeopleStayUnlessTheIssuerOrTheClaimChangesWhichEnforceForbids() {
    SsoConnection enforced =
        okta.withScimToken(TOKEN).changed(OKTA, Callback.OWN, ENFORCED, ENTROPY);

    assertThat(enforced)
        .isEqualTo(new SsoConnection(okta.id(), ACME, OKTA, Callback.OWN, ENFORCED, TOKEN, 3));
    assertThat(enforced.rule()).isEqualTo(new SignOnRule(okta.id(), true));
    assertThat(enforced.unenforced())
        .returns(4L, SsoConnection::revision)
        .returns(okta.rule(), SsoConnection::rule);
    for (OidcClient other : List.of(LOCAL, client(OKTA.issuer(), "oid"))) {
      assertRefused(Reason.LAST_OWNER, () -> enforced.changed(other, Callback.OWN, OPEN, ENTROPY));
      SsoConnection replaced =
          okta.withScimToken(TOKEN).changed(other, Callback.OWN, OPEN, ENTROPY);
      assertThat(replaced.id()).isNotEqualTo(okta.id());
      assertThat(replaced.scimToken()).isNull();
    }
  }

  @Test
  void itsSettingsAreItsClientItsCallbackAndItsTerms() {
    assertThat(
            List.of(
                okta.withScimToken(TOKEN),
                connect(LOCAL, Callback.SHARED, OPEN),
                connect(OKTA, Callback.OWN, OPEN),
                connect(OKTA, Callback.SHARED, ENFORCED)))
        .extracting(okta::hasSettingsOf)
        .containsExactly(true, false, false, false);
  }

  @Test
  void itHasFiftyDomainsAtMostAndNeverMakesAnOwner() {
    assertThat(new SsoConnection.Terms(domains(50), null, false).domainNames())
        .hasSize(50)
        .isSorted();
    assertRefused(Reason.INVALID_REQUEST, () -> new SsoConnection.Terms(domains(51), null, false));
    assertRefused(
        Reason.INVALID_REQUEST, () -> new SsoConnection.Terms(Set.of(), Role.OWNER, false));
    assertThat(new EmailDomain("a".repeat(251) + ".b").value()).hasSize(253);
    assertRefused(Reason.INVALID_REQUEST, () -> new EmailDomain("a".repeat(252) + ".b"));
    assertRefused(Reason.INVALID_REQUEST, () -> new EmailDomain("@acme.test"));
  }

  private static Set<EmailDomain> domains(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> new EmailDomain(i + ".test"))
        .collect(Collectors.toSet());
  }

  @Test
  void itIsBelievedOnlyAboutAddressesInItsOwnDomains() {
    Email own = new Email("ada@ACME.test");

    assertThat(okta.believed(own)).isEqualTo(own);
    assertThat(
            Stream.of(null, new Email("ada@eu.acme.test"), new Email("ada@localhost"))
                .map(okta::believed))
        .containsOnlyNulls();
  }

  @Test
  void onlyEntrasSubjectsIgnoreCaseAndMustBeGuids() {
    SsoConnection entra = connect(ENTRA, Callback.OWN, OPEN);

    assertThat(entra.personOf("AB")).isEqualTo(entra.id().personOf("ab"));
    assertThat(okta.personOf("AB"))
        .isEqualTo(okta.id().personOf("AB"))
        .isNotEqualTo(okta.personOf("ab"));
    OKTA.requireUsableAsSubject("nickname");
    ENTRA.requireUsableAsSubject("0123abcd-0123-4567-89AB-0123456789ab");
    assertRefused(Reason.INVALID_REQUEST, () -> ENTRA.requireUsableAsSubject("nickname"));
  }

  @Test
  void anAnswerMustNameItsIssuerOrComeToItsOwnAddress() {
    SsoConnection own = connect(OKTA, Callback.forProvider(OKTA, false), OPEN);
    String shared = "/auth/callback";

    assertThat(List.of(Callback.forProvider(OKTA, true), Callback.forProvider(LOCAL, false)))
        .containsOnly(Callback.SHARED);
    assertThat(own.callbackPath()).matches(shared + "/[0-9a-f]{32}");
    okta.requireOwnAnswer(shared, OKTA.issuer());
    own.requireOwnAnswer(own.callbackPath(), null);
    connect(LOCAL, Callback.SHARED, OPEN).requireOwnAnswer(shared, null);
    assertRefused(Reason.AUTHENTICATION_FAILED, () -> okta.requireOwnAnswer(shared, null));
    assertRefused(
        Reason.AUTHENTICATION_FAILED, () -> okta.requireOwnAnswer(shared, ENTRA.issuer()));
    assertRefused(Reason.AUTHENTICATION_FAILED, () -> own.requireOwnAnswer(shared, OKTA.issuer()));
  }

  @Test
  void theTrailIsToldAllButItsSecret() {
    assertThat(okta.describe())
        .isEqualTo(
            okta.id().value()
                + " https://acme.okta.test client storekey by sub for acme.test, default role MERCH");
    assertThat(connect(OKTA, Callback.OWN, ENFORCED).describe())
        .endsWith("for no domain, default role none, enforced");
  }

  @Test
  void anAddressCountsIfItIsVerifiedInADomainAndManagedThere() {
    Email ada = new Email("ada@acme.test");
    SsoConnection google =
        connect(client("https://accounts.google.com", "sub"), Callback.SHARED, OPEN);

    assertThat(okta.doubtAbout(ada, null)).isEmpty();
    assertThat(google.doubtAbout(ada, "Acme.test")).isEmpty();
    assertThat(okta.doubtAbout(null, null)).get().asString().contains("email_verified");
    assertThat(okta.doubtAbout(new Email("ada@other.test"), null))
        .get()
        .asString()
        .contains("not in one of");
    assertThat(okta.doubtAbout(ada, "other.test")).get().asString().contains("(hd)");
    assertThat(google.doubtAbout(ada, null)).get().asString().contains("(hd)");
  }

  @Test
  void aSecretIsSentByBasicUnlessTheProviderTakesOnlyAForm() {
    assertThat(ClientAuthentication.among(List.of())).contains(ClientAuthentication.BASIC);
    assertThat(ClientAuthentication.among(List.of("client_secret_post")))
        .contains(ClientAuthentication.POST);
    assertThat(ClientAuthentication.among(List.of("private_key_jwt"))).isEmpty();
    assertThat(Stream.of("post", "client_secret_post"))
        .map(ClientAuthentication::parse)
        .containsOnly(ClientAuthentication.POST);
    assertInvalid("client_auth", () -> ClientAuthentication.parse("jwt"));
  }
}
