package dev.storekey.cli.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.json.JsonObject;
import dev.storekey.cli.json.JsonWriter;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The routes that the commands use. Each method throws a {@link Failure} unless it succeeds. */
public final class StorekeyApi {
  private static final int MAX_PAGE_SIZE = 1000;
  private static final String REQUESTS = "/deploy-requests";

  private final Connection connection;
  private final boolean lasting;

  public StorekeyApi(ServerUrl server, Credential credential, Advice advice) {
    this.connection = new Connection(server, http -> http.as(credential), advice);
    this.lasting = credential.isToken() && !advice.equals(Advice.forCiJob());
  }

  public JsonObject me() {
    JsonObject context = connection.get(Route.to("/auth/me"));
    if (context.text("actor_id").isEmpty()) {
      throw Reply.lacks("actor_id");
    }
    return context;
  }

  /**
   * Empty for a session, a legacy key or a CI job's token, none of which anybody has to replace.
   */
  public Optional<Instant> tokenExpiry() {
    return lasting ? me().text("expires_at").map(Instant::parse) : Optional.empty();
  }

  public List<JsonObject> shops() {
    return connection.items(Route.to("/shops"), "shops").toList();
  }

  public Snapshot settings(Target target) {
    return Snapshot.of(target, connection.get(target.route("")));
  }

  /** The newest versions, newest first. */
  public Stream<JsonObject> history(Target target, int limit) {
    Route route =
        target.route("/versions").with("limit", Integer.toString(Math.min(limit, MAX_PAGE_SIZE)));
    return connection.items(route, "versions").limit(limit);
  }

  public List<JsonObject> themes(Shop shop) {
    return connection.items(Target.live(shop).route("/themes"), "themes").toList();
  }

  /** The live version that a rollback would bring back. */
  public Snapshot rollbackTarget(Shop shop) {
    Target live = Target.live(shop);
    return Snapshot.of(live, connection.get(live.route("/deploy/rollback")));
  }

  public Snapshot save(Target target, JsonObject settings, ExpectedVersions expected) {
    return write(
        target, "", expected.fields().with("changeSource", "cli").with("settings", settings));
  }

  /** What a deploy would make live. It fails wherever the deploy would. */
  public JsonObject deployed(Shop shop, Theme theme, Optional<String> onLiveChange) {
    Route route = Target.staged(shop, theme).route("/deploy");
    return connection
        .get(onLiveChange.map(choice -> route.with("onLiveChange", choice)).orElse(route))
        .object("settings")
        .orElseThrow(() -> Reply.lacks("settings"));
  }

  public Snapshot deploy(
      Shop shop, Theme theme, Optional<String> onLiveChange, ExpectedVersions expected) {
    JsonObject body = expected.fields().with("themeId", theme.id());
    return write(
        Target.live(shop),
        "/deploy",
        onLiveChange.map(choice -> body.with("onLiveChange", choice)).orElse(body));
  }

  /** It replaces the theme's open request, so it is safe to repeat. */
  public DeployRequest requestDeploy(
      Shop shop, Theme theme, Optional<String> note, ExpectedVersions expected) {
    JsonObject body = expected.fields().with("themeId", theme.id());
    String json = JsonWriter.compact(note.map(text -> body.with("note", text)).orElse(body));
    return DeployRequest.of(
        connection.call(
            Target.live(shop).route(REQUESTS), http -> http.post("application/json", json)));
  }

  public DeployRequest deployRequest(Shop shop, String id) {
    return DeployRequest.of(
        connection.get(Target.live(shop).route(REQUESTS + "/" + URLEncoder.encode(id, UTF_8))));
  }

  /** The newest first. */
  public Stream<JsonObject> deployRequests(Shop shop) {
    return connection.items(Target.live(shop).route(REQUESTS), "requests");
  }

  public Snapshot rollBack(Shop shop, ExpectedVersions expected) {
    return write(Target.live(shop), "/deploy/rollback", expected.fields());
  }

  private Snapshot write(Target target, String suffix, JsonObject body) {
    return Snapshot.of(target, connection.post(target.route(suffix), body));
  }
}
