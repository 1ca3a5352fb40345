package dev.storekey.adapters.memory;

import dev.storekey.application.port.federation.ScimUsers;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.UserId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

final class MemoryScimUsers implements ScimUsers {
  private final Map<ConnectionId, List<ScimUser>> users = new HashMap<>();
  private final SsoConnections connections;

  MemoryScimUsers(SsoConnections connections) {
    this.connections = connections;
  }

  @Override
  public synchronized Optional<ScimUser> find(AccountId account, UserId user) {
    return listOf(ConnectionId.of(user).orElseThrow()).stream()
        .filter(each -> each.account().equals(account) && each.user().equals(user))
        .findAny();
  }

  @Override
  public synchronized Optional<ScimUser> named(SsoConnection connection, String userName) {
    return listOf(connection.id()).stream()
        .filter(each -> each.nameKey().equals(ScimUser.keyOf(userName)))
        .findAny();
  }

  @Override
  public synchronized Slice slice(SsoConnection connection, long skip, int count) {
    List<ScimUser> all = listOf(connection.id());
    return new Slice(all.size(), all.stream().skip(skip).limit(count).toList());
  }

  @Override
  public synchronized Outcome replace(@Nullable ScimUser expected, ScimUser next) {
    List<ScimUser> all = listOf(next.connection());
    if (!find(next.account(), next.user()).equals(Optional.ofNullable(expected))) {
      return Outcome.CONFLICT;
    }
    if (all.stream()
        .anyMatch(other -> !other.equals(expected) && other.nameKey().equals(next.nameKey()))) {
      return Outcome.NAME_TAKEN;
    }
    if (expected == null) {
      all.add(next);
    } else {
      all.set(all.indexOf(expected), next);
    }
    return Outcome.REPLACED;
  }

  @Override
  public synchronized boolean remove(ScimUser expected) {
    List<ScimUser> all = listOf(expected.connection());
    int place = all.indexOf(expected);
    if (place >= 0) {
      Collections.swap(all, place, all.size() - 1);
      all.remove(all.size() - 1);
    }
    return place >= 0;
  }

  @Override
  public synchronized void removeFormer(AccountId account) {
    users.forEach(
        (id, all) ->
            all.removeIf(user -> user.account().equals(account) && connections.find(id).isEmpty()));
  }

  private List<ScimUser> listOf(ConnectionId connection) {
    return users.computeIfAbsent(connection, any -> new ArrayList<>());
  }

  synchronized List<ScimUser> records() {
    return users.values().stream().flatMap(List::stream).toList();
  }
}
