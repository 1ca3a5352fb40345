package dev.storekey.application.authentication;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.store.Fact;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.AppUse;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.RefusalNotes;
import dev.storekey.domain.access.TokenActor;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.MirrorAge;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ResourceUri;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.token.AppGrant;
import dev.storekey.domain.token.AppTokenText;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenText;
import dev.storekey.domain.token.Trust;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Authenticates a CLI token, or an app's access token. */
public final class AuthenticateCliToken {
  private final CheckHolder standing;
  private final MirrorAge mirrorAge;
  private final TokenUsage usage;
  private final AppStanding apps;
  private final AppTokenText.Key appKey;

  public AuthenticateCliToken(
      CheckHolder standing,
      MirrorAge mirrorAge,
      TokenUsage usage,
      AppStanding apps,
      AppTokenText.Key appKey) {
    this.standing = standing;
    this.mirrorAge = mirrorAge;
    this.usage = usage;
    this.apps = apps;
    this.appKey = appKey;
  }

  Actor actorOf(Secret credential, Instant now, Reads reads) {
    TokenText text = TokenText.tryParse(credential).orElseThrow(AuthenticateCliToken::invalid);
    Fact.OfToken key = new Fact.OfToken(text.id());
    // The secret first, so that a guesser learns nothing about the token's state.
    CliToken token =
        reads
            .get(key)
            .filter(found -> found.isOpenedBy(text))
            .orElseThrow(AuthenticateCliToken::invalid);
    try {
      return actorOf(key, token, Instant.MAX, now, reads);
    } catch (Refusal e) {
      throw RefusalNotes.whose(e, token.grant().account(), token.id().actorId());
    }
  }

  /** {@code resource} is the one that the request is for, if it is for one. */
  Actor actorOfApp(Secret credential, @Nullable ResourceUri resource, Instant now, Reads reads) {
    AppTokenText text =
        AppTokenText.tryParse(credential)
            .filter(AppTokenText::isAccessToken)
            .orElseThrow(AuthenticateCliToken::invalid);
    Fact.OfToken key = new Fact.OfToken(text.id());
    CliToken token =
        reads
            .get(key)
            .filter(found -> text.opens(found, appKey))
            .orElseThrow(AuthenticateCliToken::invalid);
    try {
      requireNonNull(token.app()).requireWorksAt(resource);
      if (!now.isBefore(text.expiresAt())) {
        throw Reason.CREDENTIAL_EXPIRED.because("This access token has expired. Refresh it.");
      }
      return actorOf(key, text.partOf(token), text.expiresAt(), now, reads);
    } catch (Refusal e) {
      throw RefusalNotes.whose(e, token.grant().account(), token.id().actorId());
    }
  }

  /** {@code textExpiresAt} is for an access token, which ends before its grant does. */
  private Actor actorOf(
      Fact.OfToken key, CliToken token, Instant textExpiresAt, Instant now, Reads reads) {
    token.requireLiveAt(now);
    reads.expectBehind(key, () -> factsBehind(token));
    ServiceAccountId service = token.holder().serviceAccount().orElse(null);
    if (service != null) {
      CheckHolder.CurrentService holder = standing.of(service, token.grant(), reads);
      return admit(token, holder.account(), holder.grant(), textExpiresAt, now, reads);
    }
    Trust.Binding trust = token.trust();
    CheckHolder.Current holder =
        trust == null
            ? standing.of(token.holder(), token.grant(), now, reads)
            : standingOfJob(token, trust, now, reads);
    mirrorAge.requireFresh(holder.membership(), now);
    if (trust == null) {
      holder.account().requireOpenTo(token.holder().user());
    }
    return admit(
        token,
        holder.account(),
        holder.grant(),
        holder.membership().end().orEarlier(textExpiresAt),
        now,
        reads);
  }

  private static List<Fact<?>> factsBehind(CliToken token) {
    AccountId account = token.grant().account();
    List<Fact<?>> facts =
        CheckHolder.factsOf(
            account,
            token
                .holder()
                .serviceAccount()
                .<Fact<?>>map(service -> new Fact.OfServiceAccount(account, service))
                .orElseGet(() -> new Fact.OfMember(account, token.holder().user())));
    if (token.trust() != null) {
      facts.add(new Fact.OfTrust(account, token.trust().trustId()));
    }
    return facts;
  }

  private Actor admit(
      CliToken token, Account account, Grant grant, Instant end, Instant now, Reads reads) {
    Tenant tenant = account.requireActive().tenant();
    token.requireAllowedBy(account.rules(), now);
    Instant tokenEnd = token.under(account.rules()).endsAt();
    AppGrant app = token.app();
    Grant allowed = app == null ? grant : apps.cap(grant, app.client(), account.rules());
    if (token.isLastUseStaleAt(now)) {
      reads.afterwards(() -> usage.noteTime(token.id(), now));
    }
    return new TokenActor(
        token.id().actorId(),
        token.name(),
        tenant,
        allowed,
        account.rules(),
        tokenEnd.isBefore(end) ? tokenEnd : end,
        (scopes, shop) -> {
          if (!token.observed().covers(scopes, shop)) {
            reads.afterwards(() -> usage.note(token.id(), scopes, shop));
          }
        },
        token.holder().serviceAccount().orElse(null),
        app == null ? null : new AppUse(app.client(), token.holder().user(), app.resource()));
  }

  private CheckHolder.Current standingOfJob(
      CliToken token, Trust.Binding binding, Instant now, Reads reads) {
    Grant grant = token.grant();
    Trust trust =
        reads
            .get(new Fact.OfTrust(grant.account(), binding.trustId()))
            .filter(binding::isTo)
            .orElseThrow(
                () ->
                    Reason.CREDENTIAL_REVOKED.because(
                        "The trust behind this job's token was deleted, or lapsed. Ask an owner."));
    // Another owner may have adopted the trust since the token was issued.
    reads.expectBehind(
        new Fact.OfToken(token.id()),
        () -> {
          List<Fact<?>> facts = factsBehind(token);
          facts.add(new Fact.OfMember(grant.account(), trust.holder().user()));
          return facts;
        });
    CheckHolder.Current holder = standing.of(trust.holder(), grant, now, reads);
    if (!trust.isBackedBy(holder.membership())) {
      throw Reason.ACCESS_REVOKED.because(
          "The person who holds this job's trust is no longer an owner. Ask an owner to adopt it.");
    }
    return holder;
  }

  private static Refusal invalid() {
    return Reason.INVALID_CREDENTIAL.because(
        "The token is not valid. Check that it was copied whole and is for this server, and that its workspace has not been deleted.");
  }
}
