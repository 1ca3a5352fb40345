package dev.storekey.adapters.web.console.token;

import static java.util.stream.Collectors.toMap;

import dev.storekey.adapters.web.console.page.ActorNames;
import dev.storekey.application.audit.HolderNames;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Whose each token in a list is. */
public record TokenHolders(ActorNames creators, Map<ServiceAccountId, Optional<String>> services) {
  public static TokenHolders of(
      Page<ListCliTokens.Listed> tokens,
      Function<UserId, HolderNames.PersonName> people,
      Function<ServiceAccountId, Optional<String>> services) {
    List<Holder> holders = tokens.items().stream().map(each -> each.token().holder()).toList();
    return new TokenHolders(
        ActorNames.lookUp(holders.stream().map(Holder::user), people),
        holders.stream()
            .flatMap(holder -> holder.serviceAccount().stream())
            .distinct()
            .collect(toMap(id -> id, services)));
  }

  public String creatorOf(CliToken token) {
    return creators.of(token.holder().user());
  }

  /** When it expires, or its person's membership ends if that is sooner. */
  public Instant endOf(CliToken token) {
    return token
        .person()
        .map(creators.people()::get)
        .map(HolderNames.PersonName::end)
        .orElse(End.NEVER)
        .orEarlier(token.endsAt());
  }

  /** Null unless it is a service account's token. */
  public @Nullable String serviceOf(CliToken token) {
    return token
        .holder()
        .serviceAccount()
        .map(services::get)
        .map(
            name ->
                name.map(known -> "service account " + known).orElse("a deleted service account"))
        .orElse(null);
  }

  public boolean hasLiveService(CliToken token) {
    return token.holder().serviceAccount().flatMap(services::get).isPresent();
  }
}
