package dev.storekey.bootstrap.wiring;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.identity.app.AppHosts;
import dev.storekey.adapters.identity.app.FetchedAppDocuments;
import dev.storekey.adapters.identity.app.SignedAppAssertions;
import dev.storekey.adapters.keys.DataKeys;
import dev.storekey.adapters.mcp.LiveTools;
import dev.storekey.adapters.mcp.McpMessages;
import dev.storekey.adapters.mcp.McpReply;
import dev.storekey.adapters.mcp.ReadingTools;
import dev.storekey.adapters.mcp.StagingTools;
import dev.storekey.adapters.mcp.Toolbox;
import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.adapters.web.mcp.McpHandler;
import dev.storekey.application.app.AnswerApp;
import dev.storekey.application.app.AppTokens;
import dev.storekey.application.app.AskForConsent;
import dev.storekey.application.app.AuthenticateApp;
import dev.storekey.application.app.DecideOnApps;
import dev.storekey.application.app.ExchangeAppCode;
import dev.storekey.application.app.KnownApps;
import dev.storekey.application.app.RefreshAppGrant;
import dev.storekey.application.app.RegisterApp;
import dev.storekey.application.app.Registrations;
import dev.storekey.application.app.WaitingConsents;
import dev.storekey.application.authentication.AppSettings;
import dev.storekey.application.authentication.AppStanding;
import dev.storekey.application.authentication.AuthenticateAgent;
import dev.storekey.application.authentication.KnownResources;
import dev.storekey.application.port.token.AppAssertions;
import dev.storekey.application.port.token.AppDocuments;
import dev.storekey.bootstrap.settings.GuardSettings;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.domain.token.AppTokenText;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Import;
import jakarta.inject.Singleton;
import java.time.InstantSource;

/** Apps, and the MCP server. */
@Factory
@Import(
    classes = {
      AnswerApp.class,
      AppStanding.class,
      AppTokens.class,
      AskForConsent.class,
      AuthenticateAgent.class,
      AuthenticateApp.class,
      DecideOnApps.class,
      ExchangeAppCode.class,
      KnownApps.class,
      KnownResources.class,
      LiveTools.class,
      ReadingTools.class,
      RefreshAppGrant.class,
      RegisterApp.class,
      Registrations.class,
      StagingTools.class,
      Toolbox.class,
      WaitingConsents.class
    })
final class AppFactory {
  @Singleton
  AppSettings settings(Settings settings, PublicUrl publicUrl) {
    return new AppSettings(
        publicUrl.origin(),
        settings.guard().apps() == GuardSettings.Apps.OPEN,
        settings.guard().appTokenLifetime());
  }

  @Singleton
  AppTokenText.Key key(DataKeys keys) {
    return keys.macFor("app tokens")::apply;
  }

  @Singleton
  AppHosts hosts(Settings settings) {
    return new AppHosts(/* loopbackToo= */ settings.environment().devCommand());
  }

  @Singleton
  AppDocuments documents(AppHosts hosts) {
    return new FetchedAppDocuments(hosts);
  }

  @Singleton
  AppAssertions assertions(AppHosts hosts, AppSettings settings, InstantSource clock) {
    return new SignedAppAssertions(hosts, settings.issuer(), clock);
  }

  @Singleton
  McpHandler mcp(Toolbox toolbox) {
    McpMessages messages =
        new McpMessages(
            toolbox,
            requireNonNullElse(
                AppFactory.class.getPackage().getImplementationVersion(), "unknown"));
    return (caller, headers, body) -> {
      McpReply reply = messages.answer(caller, headers, body);
      return new McpHandler.Answer(reply.status(), reply.json());
    };
  }
}
