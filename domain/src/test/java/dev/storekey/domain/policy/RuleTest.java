package dev.storekey.domain.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.PrincipalType;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleTest {
  private static Rule taking(PrincipalType... kinds) {
    return new Rule(Set.of(), PathPattern.parse("/**"), Set.of(), Set.of(kinds));
  }

  @Test
  void aRuleThatTakesNoCredentialIsPublic() {
    assertThat(taking().isPublic()).isTrue();
    assertThat(taking(PrincipalType.CLI_TOKEN).isPublic()).isFalse();
  }

  @Test
  void aRuleIsForKeysOnlyIfNothingElseCouldReplaceThem() {
    assertThat(taking(PrincipalType.API_KEY).isForApiKeysOnly()).isTrue();
    assertThat(taking(PrincipalType.API_KEY, PrincipalType.CLI_TOKEN).isForApiKeysOnly()).isFalse();
  }

  @Test
  void theWrongKindOfCredentialIsToldTheRightOnes() {
    assertThat(taking(PrincipalType.API_KEY, PrincipalType.CLI_TOKEN).wrongKind().detail())
        .endsWith("cli_token, api_key.");
  }

  @ParameterizedTest
  @CsvSource({"GET,false", "HEAD,false", "OPTIONS,false", "POST,true", "PURGE,true"})
  void anyMethodNotKnownToBeSafeMayChangeSomething(String method, boolean mayChange) {
    assertThat(new GuardedRequest(method, RequestPath.parse("/")).mayChangeSomething())
        .isEqualTo(mayChange);
  }
}
