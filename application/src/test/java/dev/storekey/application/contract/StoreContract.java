package dev.storekey.application.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.storekey.application.contract.access.AccessLaws;
import dev.storekey.application.port.KeepFor;
import dev.storekey.application.port.Store;
import dev.storekey.application.testing.Samples;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.token.CliToken;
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
        DecisionLaws,
        AdmissionLaws,
        SettingsLaws,
        DeployLaws,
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
