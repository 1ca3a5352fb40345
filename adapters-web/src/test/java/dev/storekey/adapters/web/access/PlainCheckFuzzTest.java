package dev.storekey.adapters.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import io.netty.handler.codec.http.DefaultHttpRequest;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.ValueSource;

class PlainCheckFuzzTest {
  /**
   * Whenever a check could pass by the express lane, a full decoder reads the same scopes and shop,
   * and nothing more.
   */
  @ValueSource(
      strings = {
        "?",
        "?scope=a%3Ab&scope=c:d&shop=a.test",
        "?shop=a&shop=b",
        "?scope=a;shop=b",
        "?shop=a#b",
        "/x",
        "?Scope=a"
      })
  @FuzzTest
  void expressQuery(@NotNull String rest) {
    HttpRequest request =
        new DefaultHttpRequest(HttpVersion.HTTP_1_1, HttpMethod.GET, PlainCheck.PATH);
    request.setUri(PlainCheck.PATH + rest).headers().add("Authorization", "Bearer x");
    PlainCheck check = PlainCheck.in(request);
    if (check == null
        || !Stream.concat(check.scopes().stream(), Stream.ofNullable(check.shop()))
            .allMatch(name -> name.matches("[\\w:./-]+"))) {
      return;
    }

    QueryStringDecoder full = new QueryStringDecoder(request.uri());
    assertThat(full.path()).isEqualTo(PlainCheck.PATH);
    assertThat(full.parameters().keySet()).isSubsetOf("scope", "shop");
    assertThat(full.parameters().getOrDefault("scope", List.of())).isEqualTo(check.scopes());
    assertThat(full.parameters().getOrDefault("shop", List.of()))
        .isEqualTo(Stream.ofNullable(check.shop()).toList());
  }
}
