package dev.storekey.bootstrap.wiring;

import dev.storekey.application.account.LinkShopify;
import dev.storekey.application.account.ListMemberships;
import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.account.ManageShops;
import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.audit.ReadAuditTrail;
import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.AuthenticateBrowser;
import dev.storekey.application.authentication.AuthenticateCliToken;
import dev.storekey.application.authentication.AuthenticateIdentity;
import dev.storekey.application.authentication.AuthenticateLegacyKey;
import dev.storekey.application.authentication.AuthenticateOperator;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.authentication.AuthenticateSession;
import dev.storekey.application.authentication.CheckAccess;
import dev.storekey.application.authentication.CheckStanding;
import dev.storekey.application.authentication.GuardRequest;
import dev.storekey.application.directory.MirrorMemberships;
import dev.storekey.application.health.CheckReadiness;
import dev.storekey.application.legacy.ManageImportedKeys;
import dev.storekey.application.legacy.OverseeLegacyKeys;
import dev.storekey.application.legacy.TurnRatchet;
import dev.storekey.application.port.Envelopes;
import dev.storekey.application.port.WorkspaceChoices;
import dev.storekey.application.publishing.PublishSettings;
import dev.storekey.application.publishing.RefreshShopToken;
import dev.storekey.application.session.ChooseMembership;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.IdentifyPerson;
import dev.storekey.application.session.ListSessionShops;
import dev.storekey.application.session.ListSessions;
import dev.storekey.application.session.OpenSession;
import dev.storekey.application.session.PublishKeys;
import dev.storekey.application.session.RenewSession;
import dev.storekey.application.session.RotateSigningKey;
import dev.storekey.application.session.SignSession;
import dev.storekey.application.session.SingleSignOn;
import dev.storekey.application.session.SpendRefreshCookie;
import dev.storekey.application.session.StartConsoleSession;
import dev.storekey.application.session.StartSession;
import dev.storekey.application.session.StartSpaSession;
import dev.storekey.application.session.StartStoreSession;
import dev.storekey.application.session.SwitchAccount;
import dev.storekey.application.settings.AppendVersion;
import dev.storekey.application.settings.DeploySettings;
import dev.storekey.application.settings.EditSettings;
import dev.storekey.application.settings.ImportHistory;
import dev.storekey.application.settings.ReadFields;
import dev.storekey.application.settings.ReadPublicSettings;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.application.signup.ScreenSignUp;
import dev.storekey.application.signup.SignUpPasses;
import dev.storekey.application.signup.WelcomeNewcomer;
import dev.storekey.application.token.AnswerDeviceLogin;
import dev.storekey.application.token.AskedScopes;
import dev.storekey.application.token.ExchangeJobToken;
import dev.storekey.application.token.IssueCliToken;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.token.ManageTrusts;
import dev.storekey.application.token.MintToken;
import dev.storekey.application.token.RevokeCliToken;
import dev.storekey.application.token.RotateCliToken;
import dev.storekey.application.token.RunDeviceLogin;
import dev.storekey.application.token.SurrenderCredential;
import dev.storekey.application.workspace.AcceptInvite;
import dev.storekey.application.workspace.ChooseWorkspace;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.application.workspace.PreviewRemoval;
import dev.storekey.application.workspace.ResetWorkspace;
import dev.storekey.bootstrap.settings.Settings;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Import;
import jakarta.inject.Singleton;

/** Makes the use cases beans. They carry no annotations, since the core knows no framework. */
@Import(
    classes = {
      Authenticate.class,
      AuthenticateCliToken.class,
      AuthenticateIdentity.class,
      AuthenticateSession.class,
      CheckAccess.class,
      CheckStanding.class,
      ChooseMembership.class,
      EndSession.class,
      ListSessions.class,
      OpenSession.class,
      PublishKeys.class,
      RenewSession.class,
      RotateSigningKey.class,
      SignSession.class,
      StartSession.class,
      SwitchAccount.class,
      IssueCliToken.class,
      ListCliTokens.class,
      RevokeCliToken.class,
      MintToken.class,
      RotateCliToken.class,
      SurrenderCredential.class,
      AskedScopes.class,
      RunDeviceLogin.class,
      AnswerDeviceLogin.class,
      ManageTrusts.class,
      ExchangeJobToken.class,
      GuardRequest.class,
      ListMemberships.class,
      ManageMembers.class,
      ManageShops.class,
      ProvisionAccount.class,
      ReadAccount.class,
      AuthenticateLegacyKey.class,
      ManageImportedKeys.class,
      OverseeLegacyKeys.class,
      TurnRatchet.class,
      MirrorMemberships.class,
      IdentifyPerson.class,
      StartStoreSession.class,
      LinkShopify.class,
      ReadAuditTrail.class,
      AppendVersion.class,
      DeploySettings.class,
      EditSettings.class,
      ImportHistory.class,
      ReadFields.class,
      ReadPublicSettings.class,
      ReadSettings.class,
      PublishSettings.class,
      RefreshShopToken.class,
      AuthenticateBrowser.class,
      Envelopes.class,
      ListSessionShops.class,
      SingleSignOn.class,
      SpendRefreshCookie.class,
      StartConsoleSession.class,
      StartSpaSession.class,
      AuthenticatePerson.class,
      WorkspaceChoices.class,
      AcceptInvite.class,
      ChooseWorkspace.class,
      ManageInvites.class,
      ManageTeam.class,
      PreviewRemoval.class,
      ResetWorkspace.class,
      ScreenSignUp.class,
      SignUpPasses.class,
      WelcomeNewcomer.class,
      CheckReadiness.class
    })
@Factory
final class UseCases {

  @Singleton
  AuthenticateOperator authenticateOperator(Settings settings) {
    return new AuthenticateOperator(settings.serviceKeys());
  }
}
