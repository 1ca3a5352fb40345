package dev.storekey.bootstrap.doctor;

import dev.storekey.adapters.identity.cognito.CognitoGroups;
import dev.storekey.adapters.identity.jwt.IssuerJwts;
import dev.storekey.adapters.identity.oidc.ProviderProbe;
import dev.storekey.adapters.identity.oidc.TokenEndpoint;
import dev.storekey.application.port.identity.ProviderError;
import dev.storekey.application.port.membership.Groups;
import dev.storekey.bootstrap.settings.ProviderSettings;
import dev.storekey.bootstrap.settings.Setting;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.settings.StartupException;
import dev.storekey.bootstrap.wiring.CoreFactory;
import dev.storekey.bootstrap.wiring.OutsideProvider;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import io.micronaut.context.BeanContext;
import java.time.Duration;
import java.util.Set;

/** The identity provider: its discovery document, keys and clock, and Storekey's client there. */
record ProviderChecks(Settings settings, BeanContext clients, Report report) {
  private static final Set<String> CLIENT_ERRORS = Set.of("invalid_client", "unauthorized_client");

  void run() {
    ProviderSettings.Oidc oidc = (ProviderSettings.Oidc) settings.provider();
    OutsideProvider provider = new OutsideProvider(settings);
    ProviderProbe probe = provider.probe();
    boolean discovered =
        report.check(
            "Discovery",
            Setting.STOREKEY_OIDC_ISSUER,
            () -> probe.requireCodeFlow() + " is usable.");
    if (discovered || oidc.jwksUrl() != null) {
      report.check(
          "Provider's keys",
          oidc.jwksUrl() == null ? Setting.STOREKEY_OIDC_ISSUER : Setting.STOREKEY_OIDC_JWKS_URL,
          () -> Report.count(probe.signingKeys(), "signing key") + ".");
    }
    if (discovered) {
      report.check("Clock", Setting.STOREKEY_OIDC_ISSUER, () -> clock(probe));
      if (!settings.browsers().controllerRedeemsCodes()) {
        client(provider.tokenEndpoint());
      }
    }
    report.note(
        "Redirect address",
        "register "
            + settings.browsers().login().callback()
            + " with the provider. It follows STOREKEY_PUBLIC_URL.");
    if (discovered && provider.logout().address(null).isPresent()) {
      report.note(
          "Sign-out address",
          "register "
              + settings.listen().publicUrl()
              + " with the provider, or set STOREKEY_OIDC_LOGOUT_URL=off.");
    }
    if (settings.directory().cognitoGroups()) {
      report.check("Cognito's groups", Setting.STOREKEY_OIDC_ISSUER, this::groups);
    }
  }

  private static String clock(ProviderProbe probe) {
    Duration lead = probe.clockLead(CoreFactory.CLOCK).orElse(null);
    if (lead == null) {
      return "not compared, since the provider's replies have no date.";
    }
    if (lead.abs().compareTo(IssuerJwts.LEEWAY) > 0) {
      throw new StartupException(
          "This machine is %d s %s the provider, and tokens fail beyond %d s. Set its clock by NTP."
              .formatted(
                  lead.abs().toSeconds(),
                  lead.isNegative() ? "behind" : "ahead of",
                  IssuerJwts.LEEWAY.toSeconds()));
    }
    return "within " + (lead.abs().toSeconds() + 1) + " s of the provider's.";
  }

  /**
   * Offers a code that does not exist. A provider that knows the client objects only to the code.
   */
  private void client(TokenEndpoint endpoint) {
    try {
      endpoint.redeem(
          new Secret("storekey-doctor"),
          settings.browsers().login().callback().toString(),
          new Secret("a".repeat(43)));
    } catch (Refusal e) {
      if (e.isOutage()) {
        Object error = e.extensions().get(ProviderError.EXTENSION);
        if (error == null || CLIENT_ERRORS.contains(error.toString())) {
          report.fail("Client", Setting.STOREKEY_OIDC_CLIENT_ID, e);
        } else {
          report.note(
              "Client",
              "its id and secret are unconfirmed, since the token endpoint answers "
                  + error
                  + " to a code that does not exist.");
        }
        return;
      }
    }
    report.pass("Client", "the token endpoint has no objection to its id or secret.");
  }

  private String groups() {
    ((CognitoGroups) clients.getBean(Groups.class)).requireReachable();
    return "the pool can be searched. The rights to change groups were not tried.";
  }
}
