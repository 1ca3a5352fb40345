package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.identity.cognito.CognitoGroups;
import dev.storekey.adapters.identity.signup.DisposableDomains;
import dev.storekey.application.cookie.WorkspaceChoices;
import dev.storekey.application.port.membership.Groups;
import dev.storekey.application.port.signup.BlockedDomains;
import dev.storekey.application.rules.ChangeRules;
import dev.storekey.application.rules.PreviewRules;
import dev.storekey.application.signup.ScreenSignUp;
import dev.storekey.application.signup.SignUpPasses;
import dev.storekey.application.signup.SignUpSettings;
import dev.storekey.application.signup.WelcomeNewcomer;
import dev.storekey.application.workspace.ChooseWorkspace;
import dev.storekey.application.workspace.FindWorkspaceOfShop;
import dev.storekey.application.workspace.RenameWorkspace;
import dev.storekey.application.workspace.ResetWorkspace;
import dev.storekey.bootstrap.settings.ProviderSettings;
import dev.storekey.bootstrap.settings.Settings;
import io.micronaut.context.BeanProvider;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Import;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.Callable;
import software.amazon.awssdk.services.cognitoidentityprovider.CognitoIdentityProviderClientBuilder;
import software.amazon.awssdk.services.ssm.SsmClientBuilder;

/** Signing up, choosing a workspace, and its rules. */
@Factory
@Import(
    classes = {
      ChangeRules.class,
      ChooseWorkspace.class,
      PreviewRules.class,
      FindWorkspaceOfShop.class,
      RenameWorkspace.class,
      ResetWorkspace.class,
      ScreenSignUp.class,
      SignUpPasses.class,
      WelcomeNewcomer.class,
      WorkspaceChoices.class
    })
final class WorkspaceFactory {

  @Singleton
  SignUpSettings signUpSettings(Settings settings) {
    return settings.workspaces().signUp();
  }

  @Singleton
  @Requires(classes = CognitoIdentityProviderClientBuilder.class) // The test kit has no AWS SDK.
  Groups groups(Settings settings, BeanProvider<CognitoIdentityProviderClientBuilder> cognito) {
    if (settings.directory().cognitoGroups()
        && settings.provider() instanceof ProviderSettings.Oidc pool) {
      settings.aws().requireRegion();
      return new CognitoGroups(cognito.get(), pool.issuer());
    }
    return Groups.NONE;
  }

  @Singleton
  @Requires(classes = SsmClientBuilder.class)
  BlockedDomains blockedDomains(
      Settings settings, BeanProvider<SsmClientBuilder> ssm, Background background) {
    List<Callable<String>> sources =
        List.copyOf(BlockedDomainSources.of(settings, ssm::get).values());
    DisposableDomains blocked = new DisposableDomains(sources);
    if (!sources.isEmpty()) {
      background.every(
          DisposableDomains.RELOAD_EVERY, "Reloading the blocked domains", blocked::reload);
    }
    return blocked;
  }
}
