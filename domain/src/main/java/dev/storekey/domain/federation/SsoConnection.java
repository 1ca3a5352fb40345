package dev.storekey.domain.federation;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.SignOnRule;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.DomainNames;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sets;
import dev.storekey.domain.shared.UserId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An account's connection to its own identity provider, which speaks for that account alone.
 *
 * @param revision rises with each change, for optimistic locking
 */
public record SsoConnection(
    ConnectionId id,
    AccountId account,
    OidcClient client,
    Callback callback,
    Terms terms,
    @Nullable ScimToken scimToken,
    long revision) {

  /**
   * Whom the connection lets in, and whom it keeps out.
   *
   * @param domains those in which the provider's word on an email address is believed
   * @param defaultRole absent if nobody joins just by signing in
   */
  public record Terms(
      Set<EmailDomain> domains, @Nullable AssignedRole defaultRole, boolean enforced) {
    private static final int MAX_DOMAINS = 50;

    public Terms {
      domains = Set.copyOf(domains);
      if (domains.size() > MAX_DOMAINS) {
        throw Refusal.invalid("domains", "must list at most " + MAX_DOMAINS);
      }
      if (defaultRole == Role.OWNER) {
        throw Refusal.invalid("default_role", "must not be OWNER; invite an owner instead");
      }
    }

    /** The role of somebody whom SCIM gives none. */
    public AssignedRole usualRole() {
      return requireNonNullElse(defaultRole, Role.MERCH);
    }

    public List<String> domainNames() {
      return Sets.sortedNames(domains, EmailDomain::value);
    }
  }

  public static SsoConnection create(
      AccountId account, OidcClient client, Callback callback, Terms terms, Entropy entropy) {
    return new SsoConnection(
        new ConnectionId(entropy.newId()), account, client, callback, terms, null, 1);
  }

  /**
   * Another issuer or subject claim means other people, and so a new connection with no SCIM token.
   */
  public SsoConnection changed(
      OidcClient nextClient, Callback nextCallback, Terms nextTerms, Entropy entropy) {
    if (client.hasPeopleOf(nextClient)) {
      return new SsoConnection(
          id, account, nextClient, nextCallback, nextTerms, scimToken, revision + 1);
    }
    if (terms.enforced()) {
      throw Reason.LAST_OWNER.because(
          "Changing issuer or subject_claim would remove every owner who can sign in. Turn enforce off first.");
    }
    return create(account, nextClient, nextCallback, nextTerms, entropy);
  }

  public SsoConnection withScimToken(@Nullable ScimToken token) {
    return new SsoConnection(id, account, client, callback, terms, token, revision + 1);
  }

  public SsoConnection unenforced() {
    Terms next = new Terms(terms.domains(), terms.defaultRole(), /* enforced= */ false);
    return new SsoConnection(id, account, client, callback, next, scimToken, revision + 1);
  }

  public boolean hasSettingsOf(SsoConnection other) {
    return client.equals(other.client) && callback == other.callback && terms.equals(other.terms);
  }

  public SignOnRule rule() {
    return new SignOnRule(id, terms.enforced());
  }

  public UserId personOf(String subject) {
    return id.personOf(client.canonical(subject));
  }

  /** The address, if the provider's word on it is believed. */
  public @Nullable Email believed(@Nullable Email email) {
    return email != null && EmailDomain.of(email).filter(terms.domains()::contains).isPresent()
        ? email
        : null;
  }

  /**
   * Why the address in a login does not count; empty if it does.
   *
   * @param verified absent unless the provider says that it is verified
   * @param hostedDomain the {@code hd} claim, which names the organisation that manages the
   *     person's account
   */
  public Optional<String> doubtAbout(@Nullable Email verified, @Nullable String hostedDomain) {
    if (verified == null) {
      return Optional.of(
          "your identity provider does not say that your email address is verified (email_verified)");
    }
    if (believed(verified) == null) {
      return Optional.of("your email address is not in one of this workspace's domains");
    }
    boolean managedHere =
        hostedDomain == null
            ? !client.verifiesPrivateAccounts()
            : terms.domainNames().contains(DomainNames.canonical(hostedDomain));
    return managedHere
        ? Optional.empty()
        : Optional.of(
            "your account at the identity provider is not managed by one of this workspace's domains (hd)");
  }

  public String callbackPath() {
    return callback.pathFor(account);
  }

  /** Refuses an answer to a sign-in that may be another provider's. See {@link Callback}. */
  public void requireOwnAnswer(String path, @Nullable String iss) {
    boolean named =
        iss == null ? (callback == Callback.OWN || client.isLocal()) : iss.equals(client.issuer());
    if (!named || !path.equals(callbackPath())) {
      throw Reason.AUTHENTICATION_FAILED.because(
          "That answer is not from the identity provider that you were sent to. Start again.");
    }
  }

  /** A description for the audit trail, which has no secret. */
  public String describe() {
    AssignedRole role = terms.defaultRole();
    return "%s %s client %s by %s for %s, default role %s%s"
        .formatted(
            id.value(),
            client.issuer(),
            client.clientId(),
            client.subjectClaim(),
            terms.domains().isEmpty() ? "no domain" : String.join(" ", terms.domainNames()),
            role == null ? "none" : role.name(),
            terms.enforced() ? ", enforced" : "");
  }
}
