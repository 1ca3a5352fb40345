package dev.storekey.domain.policy;

import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.PrincipalType;
import dev.storekey.domain.access.ScopeNeed;
import dev.storekey.domain.shared.Reason;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "_method=DELETE",
        "a=1&_METHOD=delete",
        "%5Fmethod=DELETE",
        "a=%zz;_method=PUT",
        "+.method=PUT",
        "_method[]=PUT",
        "__method=PUT",
        "_HttpMethod=PATCH",
        "X-HTTP-Method-Override=DELETE",
        "_method"
      })
  void aQueryThatOverridesTheMethodIsAmbiguous(String query) {
    assertRefused(Reason.AMBIGUOUS_REQUEST, () -> GuardedRequest.parse("POST", "/orders?" + query));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"method=card", "payment_method=card", "a=_method", "_methods=2", "q=%zz%", ""})
  void anyOtherQueryIsIgnored(String query) {
    assertThat(GuardedRequest.parse("POST", "/orders?" + query))
        .isEqualTo(GuardedRequest.parse("POST", "/orders"));
  }

  @Test
  void aRuleCannotBothNameAShopAndTakeAny() {
    ScopeNeed need = new ScopeNeed(Set.of(), List.of(), true);
    assertInvalid(
        "any_shop",
        () ->
            new Rule(
                Set.of(), PathPattern.parse("/{shop}"), need, Rule.ANY_CREDENTIAL, false, null));
  }
}
