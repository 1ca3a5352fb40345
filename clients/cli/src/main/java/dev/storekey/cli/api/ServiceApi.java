package dev.storekey.cli.api;

import dev.storekey.cli.json.Json;
import dev.storekey.cli.json.JsonObject;
import dev.storekey.cli.json.JsonWriter;
import java.util.List;
import java.util.function.Consumer;

/** The routes of the service API that the admin commands use. Each is safe to repeat. */
public final class ServiceApi {
  private static final String JSON = "application/json";
  private static final String ACCOUNTS = "accounts";

  private final Connection connection;

  public ServiceApi(ServerUrl server, Credential key) {
    connection = new Connection(server, http -> http.withServiceKey(key), Advice.forServiceKey());
  }

  /** All of them if the query is empty. */
  public List<JsonObject> accounts(String query) {
    Route all = Route.toService(ACCOUNTS);
    return list(query.isBlank() ? all : all.with("q", query), ACCOUNTS);
  }

  public JsonObject account(String id) {
    return connection.get(Route.toService(ACCOUNTS, id));
  }

  /** An account's {@code members}, {@code shops}, {@code invites} or {@code roles}. */
  public List<JsonObject> listOf(String id, String field) {
    return list(Route.toService(ACCOUNTS, id, field), field);
  }

  /** Sets the account's {@code status} or {@code name}. */
  public JsonObject set(String id, String field, String value) {
    return put(Route.toService(ACCOUNTS, id, field), JsonObject.empty().with(field, value));
  }

  /** The memberships of whoever has this {@code email} or {@code sub}. */
  public List<JsonObject> people(String field, String value) {
    return list(Route.toService("people").with(field, value), "memberships");
  }

  public void removePerson(String sub) {
    connection.delete(Route.toService("people", sub));
  }

  public JsonObject putRole(String id, String name, JsonObject definition) {
    return put(Route.toService(ACCOUNTS, id, "roles", name), definition);
  }

  public void deleteRole(String id, String name) {
    connection.delete(Route.toService(ACCOUNTS, id, "roles", name));
  }

  public JsonObject setHistoryLimit(String id, long bytes) {
    return put(
        Route.toService(ACCOUNTS, id, "limits"), JsonObject.empty().with("history_bytes", bytes));
  }

  public JsonObject limits(String id) {
    return connection.get(Route.toService(ACCOUNTS, id, "limits"));
  }

  /** Changes the rules that {@code changes} names, and gives them all. */
  public JsonObject rules(String id, JsonObject changes) {
    Route route = Route.toService(ACCOUNTS, id, "rules");
    return changes.members().isEmpty() ? connection.get(route) : put(route, changes);
  }

  private JsonObject put(Route route, JsonObject body) {
    return connection.call(route, http -> http.send("PUT", JSON, JsonWriter.compact(body)));
  }

  public JsonObject delete(String id) {
    return connection.call(Route.toService(ACCOUNTS, id), Http::delete);
  }

  public void export(String id, Consumer<String> eachLine) {
    connection.getLines(Route.toService(ACCOUNTS, id, "export"), eachLine);
  }

  /** A report for each row, in their order. */
  public List<JsonObject> importRows(List<JsonObject> rows, boolean dryRun, boolean send) {
    String body =
        JsonWriter.compact(
            JsonObject.empty()
                .with("rows", new Json.Array(rows))
                .with("dry_run", dryRun)
                .with("send", send));
    return connection
        .call(Route.toService("imports"), http -> http.post(JSON, body))
        .objects("rows")
        .filter(reports -> reports.size() == rows.size())
        .orElseThrow(() -> Reply.lacks("rows"));
  }

  private List<JsonObject> list(Route route, String field) {
    return connection.items(route.with("limit", "1000"), field).toList();
  }
}
