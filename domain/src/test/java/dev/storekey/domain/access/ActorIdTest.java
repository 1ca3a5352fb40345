package dev.storekey.domain.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.UserId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ActorIdTest {

  @ParameterizedTest
  @CsvSource({
    "user:abc,console_user,abc",
    "user:a:b,console_user,a:b",
    "token:t,cli_token,t",
    "api_key:s,api_key,s",
    "shopify_user:7,shopify_user,7"
  })
  void anActorIdSplitsAtItsFirstColon(String text, String type, String id) {
    ActorId parsed = ActorId.parse(text);

    assertThat(parsed.type().code()).isEqualTo(type);
    assertThat(parsed.id()).isEqualTo(id);
    assertThat(parsed.value()).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "user", "user:", ":abc", "robot:1", "USER:abc", "system", "12345"})
  void anUnknownPrefixOrAnEmptyIdIsAnError(String text) {
    assertThatThrownBy(() -> ActorId.parse(text)).hasMessageStartingWith("actor_id must");
  }

  @Test
  void historyAlsoKnowsTheSystemAndBareShopifyUsers() {
    assertThat(Author.fromHistory("system")).isEqualTo(Author.SystemWriter.INSTANCE);
    assertThat(Author.fromHistory("12345").value()).isEqualTo("shopify_user:12345");
    assertThat(Author.fromHistory("user:ada")).isEqualTo(ActorId.of(new UserId("ada")));
    assertThatThrownBy(() -> Author.fromHistory("robot:1")).isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> Author.fromHistory("")).isInstanceOf(Refusal.class);
  }
}
