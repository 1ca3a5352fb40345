package dev.storekey.cli.api;

import dev.storekey.cli.json.JsonObject;
import java.util.Optional;

/** A request to deploy a theme. {@code reply} is the server's full response. */
public record DeployRequest(String id, String status, String url, JsonObject reply) {
  static DeployRequest of(JsonObject reply) {
    return new DeployRequest(
        required(reply, "requestId"), required(reply, "status"), required(reply, "url"), reply);
  }

  public boolean isOpen() {
    return status.equals("open");
  }

  public boolean isDeployed() {
    return status.equals("deployed");
  }

  /** Why nobody can approve it, though it is open. */
  public Optional<String> obstacle() {
    return reply.text("cannotBeApproved");
  }

  /** Who answered it, as in " by owner@acme.test"; empty if nobody did. */
  public String answeredBy() {
    return reply
        .text("decidedByDisplay")
        .or(() -> reply.text("decidedBy"))
        .map(who -> " by " + who)
        .orElse("");
  }

  private static String required(JsonObject reply, String field) {
    return reply.text(field).orElseThrow(() -> Reply.lacks(field));
  }
}
