package dev.storekey.adapters.web.token;

import dev.storekey.adapters.web.http.Caller;
import dev.storekey.adapters.web.http.Given;
import dev.storekey.adapters.web.http.JsonBody;
import dev.storekey.adapters.web.http.Paging;
import dev.storekey.adapters.web.http.SnakeCase;
import dev.storekey.application.port.Page;
import dev.storekey.application.token.IssueCliToken;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.token.RevokeCliToken;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/storefront/auth/tokens")
@ExecuteOn(TaskExecutors.BLOCKING)
final class TokensController {
  private final IssueCliToken issue;
  private final ListCliTokens list;
  private final RevokeCliToken revoke;

  @SnakeCase
  record CreateTokenRequest(
      String name,
      @Nullable List<String> scopes,
      @Nullable List<String> shops,
      @Nullable Long expiresInDays)
      implements JsonBody {

    IssueCliToken.Order order() {
      return new IssueCliToken.Order(
          name,
          scopes,
          Given.orNull(shops, ShopSet::parse),
          Given.orNull(expiresInDays, Duration::ofDays));
    }
  }

  @SnakeCase
  record TokenList(List<TokenEntry> tokens, @Nullable String nextCursor) {}

  TokensController(IssueCliToken issue, ListCliTokens list, RevokeCliToken revoke) {
    this.issue = issue;
    this.list = list;
    this.revoke = revoke;
  }

  /** Creates a token, within what the session holds. */
  @Post
  @Status(HttpStatus.CREATED)
  NewToken createToken(@Caller SessionActor actor, @Body CreateTokenRequest request) {
    return NewToken.of(issue.issue(actor, request.order()));
  }

  /** Lists tokens, newest first. An owner sees all of the account's, and others their own. */
  @Get
  TokenList listTokens(@Caller SessionActor actor, @RequestBean Paging paging) {
    Page<TokenEntry> page = list.of(actor, paging.request()).map(TokenEntry::of);
    return new TokenList(page.items(), Paging.cursorAfter(page));
  }

  /** Revokes a token. It is refused from the next request on. */
  @Delete(value = "/{token_id}", consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void revokeToken(@Caller SessionActor actor, @PathVariable("token_id") String tokenId) {
    revoke.revoke(actor, tokenId);
  }
}
