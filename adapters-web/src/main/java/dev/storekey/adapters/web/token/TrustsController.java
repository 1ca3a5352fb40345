package dev.storekey.adapters.web.token;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.token.ManageTrusts;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.token.JobPattern;
import dev.storekey.domain.token.Trust;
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
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/storefront/auth/trusts")
@ExecuteOn(TaskExecutors.BLOCKING)
record TrustsController(ManageTrusts trusts) {
  @SnakeCase
  record TrustRequest(
      String name,
      String issuer,
      Map<String, String> claims,
      List<String> scopes,
      List<String> shops,
      @Nullable Boolean anyRef)
      implements JsonBody {}

  @SnakeCase
  record TrustEntry(
      String trustId,
      String name,
      String status,
      String issuer,
      Map<String, String> claims,
      List<String> scopes,
      List<String> shops,
      String heldBy,
      Instant createdAt) {
    static TrustEntry of(ManageTrusts.Listed listed) {
      Trust trust = listed.trust();
      return new TrustEntry(
          trust.id(),
          trust.name(),
          listed.holds() ? "active" : "orphaned",
          trust.jobs().issuer(),
          trust.jobs().claims(),
          Scope.namesOf(trust.grant().scopes()),
          trust.grant().shops().names(),
          ActorId.of(trust.holder().user()).value(),
          trust.createdAt());
    }
  }

  @SnakeCase
  record TrustList(List<TrustEntry> trusts, @Nullable String nextCursor) {}

  @Post
  @Status(HttpStatus.CREATED)
  TrustEntry create(@Caller SessionActor owner, @Body TrustRequest request) {
    JobPattern jobs = new JobPattern(request.issuer(), new TreeMap<>(request.claims()));
    return TrustEntry.of(
        trusts.create(
            owner,
            request.name(),
            Boolean.TRUE.equals(request.anyRef()) ? jobs : jobs.requireLimitedRefs(),
            request.scopes(),
            ShopSet.parse(request.shops())));
  }

  @Get
  TrustList list(@Caller SessionActor owner, @RequestBean Paging paging) {
    Page<TrustEntry> page = paging.read(next -> trusts.list(owner, next).map(TrustEntry::of));
    return new TrustList(page.items(), Paging.cursorAfter(page));
  }

  @Post(value = "/{trust_id}/adopt", consumes = MediaType.ALL)
  TrustEntry adopt(@Caller SessionActor owner, @PathVariable("trust_id") String id) {
    return TrustEntry.of(trusts.adopt(owner, id));
  }

  @Delete(value = "/{trust_id}", consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void delete(@Caller SessionActor owner, @PathVariable("trust_id") String id) {
    trusts.delete(owner, id);
  }
}
