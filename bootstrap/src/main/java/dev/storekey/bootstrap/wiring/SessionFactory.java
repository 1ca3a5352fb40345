package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.keys.DataKeys;
import dev.storekey.adapters.keys.Es256SessionJwts;
import dev.storekey.adapters.keys.LiveKeys;
import dev.storekey.application.cookie.Envelopes;
import dev.storekey.application.port.session.SessionJwts;
import dev.storekey.application.revocation.EndLogin;
import dev.storekey.application.revocation.KillSwitch;
import dev.storekey.application.revocation.LoginHistory;
import dev.storekey.application.revocation.ProviderLogouts;
import dev.storekey.application.revocation.RevokeSession;
import dev.storekey.application.session.ChooseMembership;
import dev.storekey.application.session.EndOtherSessions;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.IdentifyPerson;
import dev.storekey.application.session.ListAccountSessions;
import dev.storekey.application.session.ListSessionShops;
import dev.storekey.application.session.ListSessions;
import dev.storekey.application.session.OpenSession;
import dev.storekey.application.session.PublishKeys;
import dev.storekey.application.session.RenewSession;
import dev.storekey.application.session.RotateSigningKey;
import dev.storekey.application.session.SignOutAtProvider;
import dev.storekey.application.session.SignSession;
import dev.storekey.application.session.SingleSignOn;
import dev.storekey.application.session.SpaSwitches;
import dev.storekey.application.session.SpendRefreshCookie;
import dev.storekey.application.session.StartConsoleSession;
import dev.storekey.application.session.StartSession;
import dev.storekey.application.session.StartSpaSession;
import dev.storekey.application.session.StartStoreSession;
import dev.storekey.application.session.SwitchAccount;
import dev.storekey.application.session.SwitchSpaSession;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.domain.session.RefreshCookie;
import dev.storekey.domain.session.SessionLifetimes;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Import;
import jakarta.inject.Singleton;

/** Logins and sessions. */
@Factory
@Import(
    classes = {
      ChooseMembership.class,
      EndLogin.class,
      EndOtherSessions.class,
      EndSession.class,
      Envelopes.class,
      IdentifyPerson.class,
      KillSwitch.class,
      ListAccountSessions.class,
      ListSessionShops.class,
      ListSessions.class,
      LoginHistory.class,
      OpenSession.class,
      ProviderLogouts.class,
      PublishKeys.class,
      RenewSession.class,
      RevokeSession.class,
      RotateSigningKey.class,
      SignOutAtProvider.class,
      SignSession.class,
      SingleSignOn.class,
      SpaSwitches.class,
      SpendRefreshCookie.class,
      StartConsoleSession.class,
      StartSession.class,
      StartSpaSession.class,
      StartStoreSession.class,
      SwitchAccount.class,
      SwitchSpaSession.class
    })
final class SessionFactory {

  @Singleton
  SessionLifetimes lifetimes(Settings settings) {
    return settings.sessions().lifetimes();
  }

  @Singleton
  SessionJwts sessionJwts(LiveKeys keys, Settings settings) {
    return new Es256SessionJwts(keys, settings.sessions().issuer());
  }

  @Singleton
  RefreshCookie.Key refreshKey(DataKeys keys) {
    return keys.macFor("refresh cookie")::apply;
  }
}
