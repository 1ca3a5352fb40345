package dev.storekey.bootstrap.wiring;

import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.authentication.RecogniseOperator;
import dev.storekey.application.directory.MirrorMemberships;
import dev.storekey.application.dump.ExportAccount;
import dev.storekey.application.imports.ImportAccounts;
import dev.storekey.application.imports.ImportInvite;
import dev.storekey.application.imports.ImportKey;
import dev.storekey.application.imports.ImportMember;
import dev.storekey.application.imports.ImportShop;
import dev.storekey.application.legacy.SurveyLegacyKeys;
import dev.storekey.application.membership.DirectoryAnswers;
import dev.storekey.application.membership.InvitedAddresses;
import dev.storekey.application.outbox.MailSettings;
import dev.storekey.application.platform.ChangeAccountStatus;
import dev.storekey.application.platform.EraseAccounts;
import dev.storekey.application.platform.FindAccounts;
import dev.storekey.application.platform.InspectAccount;
import dev.storekey.application.platform.ManageLimits;
import dev.storekey.application.platform.NoteDeletion;
import dev.storekey.application.platform.VisitAccount;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.tenant.DeletedAccounts;
import dev.storekey.application.tenant.OperatorAccount;
import dev.storekey.application.workspace.InviteForPlatform;
import dev.storekey.application.workspace.RenameWorkspace;
import dev.storekey.bootstrap.settings.Settings;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Import;
import jakarta.inject.Singleton;
import java.util.List;

/** Running the platform: finding, suspending, exporting, deleting and importing accounts. */
@Factory
@Import(
    classes = {
      ChangeAccountStatus.class,
      EraseAccounts.class,
      DeletedAccounts.class,
      DirectoryAnswers.class,
      MirrorMemberships.class,
      NoteDeletion.class,
      ExportAccount.class,
      FindAccounts.class,
      InspectAccount.class,
      VisitAccount.class,
      ManageLimits.class,
      ImportInvite.class,
      InvitedAddresses.class,
      ImportKey.class,
      ImportMember.class,
      ImportShop.class,
      InviteForPlatform.class,
      RecogniseOperator.class,
      SurveyLegacyKeys.class
    })
final class PlatformFactory {
  @Singleton
  OperatorAccount operators(Settings settings) {
    return settings.platform().operators();
  }

  @Singleton
  ImportAccounts importAccounts(
      Accounts accounts,
      ProvisionAccount provision,
      RenameWorkspace rename,
      ImportShop shop,
      ImportMember member,
      ImportKey key,
      ImportInvite invite,
      MailSettings mail) {
    // The invite is last. Otherwise a later step could fail, and leave an invite whose link was
    // never shown.
    return new ImportAccounts(
        accounts, provision, List.of(shop, member, key, invite), rename, mail);
  }
}
