package dev.storekey.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.storekey.application.port.store.KeepFor;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.token.CliToken;
import dev.storekey.testing.Samples;
import dev.storekey.testing.contract.access.AccessLaws;
import dev.storekey.testing.contract.laws.AdmissionLaws;
import dev.storekey.testing.contract.laws.AppLaws;
import dev.storekey.testing.contract.laws.ApprovalLaws;
import dev.storekey.testing.contract.laws.ConnectionLaws;
import dev.storekey.testing.contract.laws.CredentialLaws;
import dev.storekey.testing.contract.laws.DecisionLaws;
import dev.storekey.testing.contract.laws.DeployLaws;
import dev.storekey.testing.contract.laws.FederationLaws;
import dev.storekey.testing.contract.laws.FindingLaws;
import dev.storekey.testing.contract.laws.GoneLaws;
import dev.storekey.testing.contract.laws.GuestLaws;
import dev.storekey.testing.contract.laws.LeaverLaws;
import dev.storekey.testing.contract.laws.PlatformLaws;
import dev.storekey.testing.contract.laws.QuotaLaws;
import dev.storekey.testing.contract.laws.RefreshLaws;
import dev.storekey.testing.contract.laws.SettingsLaws;
import dev.storekey.testing.contract.laws.TeamLaws;
import dev.storekey.testing.contract.laws.WorkspaceLaws;
import dev.storekey.testing.contract.ports.AccountsContract;
import dev.storekey.testing.contract.ports.AuditContract;
import dev.storekey.testing.contract.ports.CliTokensContract;
import dev.storekey.testing.contract.ports.CountersContract;
import dev.storekey.testing.contract.ports.DelegationContract;
import dev.storekey.testing.contract.ports.ExpiringValuesContract;
import dev.storekey.testing.contract.ports.LegacyContract;
import dev.storekey.testing.contract.ports.LookupsContract;
import dev.storekey.testing.contract.ports.MembershipsContract;
import dev.storekey.testing.contract.ports.ScimUsersContract;
import dev.storekey.testing.contract.ports.SessionsContract;
import dev.storekey.testing.contract.ports.SettingsContract;
import dev.storekey.testing.contract.ports.ShopsContract;
import dev.storekey.testing.contract.ports.WebhookQueueContract;
import org.junit.jupiter.api.Test;

/** Everything that a {@link Store} must pass. A back end's test class implements this. */
public interface StoreContract
    extends AccountsContract,
        ShopsContract,
        MembershipsContract,
        SessionsContract,
        CliTokensContract,
        DelegationContract,
        LegacyContract,
        SettingsContract,
        AuditContract,
        ExpiringValuesContract,
        RefreshLaws,
        WorkspaceLaws,
        CredentialLaws,
        AccessLaws,
        GoneLaws,
        LeaverLaws,
        ConnectionLaws,
        LookupsContract,
        CountersContract,
        FindingLaws,
        QuotaLaws,
        DecisionLaws,
        AdmissionLaws,
        SettingsLaws,
        DeployLaws,
        ApprovalLaws,
        GuestLaws,
        AppLaws,
        TeamLaws,
        PlatformLaws,
        FederationLaws,
        ScimUsersContract,
        WebhookQueueContract {

  @Test
  default void aRunningStoreAnswersAPing() {
    assertThatCode(store()::ping).doesNotThrowAnyException();
  }

  @Test
  default void sweepingSparesWhatIsStillToBeKept() {
    Account account = storedAccount();
    Membership member = storedMember(account);
    Session session = Samples.session(member);
    CliToken token = Samples.token(Samples.actor(account, member), ShopSet.ALL, Samples.NOW);
    store().sessions().add(session);
    store().cliTokens().add(token);

    store().sweep(session.expiresAt().plus(KeepFor.SESSIONS));
    assertThat(store().sessions().find(session.id())).isPresent();
    store().sweep(token.expiresAt().plus(KeepFor.TOKENS));
    assertThat(store().cliTokens().find(token.id())).isPresent();
  }
}
