package dev.storekey.adapters.web.token;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.ClientDevice;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.token.IssueCliToken;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.token.ReportLeakedTokens;
import dev.storekey.application.token.RevokeCliToken;
import dev.storekey.application.token.RotateCliToken;
import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Rotation;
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
import jakarta.annotation.security.PermitAll;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/storefront/auth/tokens")
@ExecuteOn(TaskExecutors.BLOCKING)
record TokensController(
    IssueCliToken issue,
    ListCliTokens list,
    RotateCliToken rotate,
    RevokeCliToken revoke,
    ReportLeakedTokens leaks) {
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
          Parse.orNull(shops, ShopSet::parse),
          Parse.orNull(expiresInDays, Duration::ofDays));
    }
  }

  @SnakeCase
  record TokenList(List<TokenEntry> tokens, @Nullable String nextCursor) {}

  @SnakeCase
  record RotateRequest(@Nullable Long overlapSeconds, @Nullable Boolean narrowToObserved)
      implements JsonBody {
    Rotation rotation() {
      return new Rotation(
          Duration.ofSeconds(requireNonNullElse(overlapSeconds, 0L)),
          Boolean.TRUE.equals(narrowToObserved));
    }
  }

  @SnakeCase
  record Usage(List<String> scopesUsed, List<String> shopsUsed, List<String> scopesUnused) {}

  @SnakeCase
  record LeakReport(List<Secret> tokens) implements JsonBody {}

  /** Creates a token, with no more rights than the session holds. */
  @Post
  @Status(HttpStatus.CREATED)
  NewToken createToken(@Caller SessionActor actor, @Body CreateTokenRequest request) {
    return NewToken.of(issue.issue(actor, request.order()));
  }

  /** Lists tokens, newest first. An owner sees all of the account's, and others their own. */
  @Get
  TokenList listTokens(@Caller SessionActor actor, @RequestBean Paging paging) {
    Page<TokenEntry> page = paging.read(next -> list.of(actor, next).map(TokenEntry::of));
    return new TokenList(page.items(), Paging.cursorAfter(page));
  }

  /** Revokes a token. It is refused from the next request on. */
  @Delete(value = "/{token_id}", consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void revokeToken(@Caller SessionActor actor, @PathVariable("token_id") String tokenId) {
    revoke.revoke(actor, tokenId);
  }

  /** Replaces one of the caller's own tokens, or for an owner a service account's. */
  @Post("/{token_id}/rotate")
  @Status(HttpStatus.CREATED)
  NewToken rotateToken(
      @Caller SessionActor actor,
      @PathVariable("token_id") String tokenId,
      @Body @Nullable RotateRequest request) {
    return NewToken.of(
        rotate.rotate(
            actor, tokenId, requireNonNullElse(request, new RotateRequest(null, null)).rotation()));
  }

  /** Says which of a token's rights have been used. */
  @Get("/{token_id}/usage")
  Usage usage(@Caller SessionActor actor, @PathVariable("token_id") String tokenId) {
    CliToken token = list.one(actor, tokenId);
    Observed observed = token.observed();
    return new Usage(
        Scope.namesOf(observed.scopes()),
        observed.shopNames(),
        Scope.namesOf(observed.unusedScopesOf(token.grant())));
  }

  /** Revokes each reported token that is genuine. The reply does not reveal which were genuine. */
  @PermitAll
  @Post("/leaked")
  @Status(HttpStatus.ACCEPTED)
  void reportLeak(@Body LeakReport report, @ClientDevice Device device) {
    leaks.report(report.tokens(), device);
  }
}
