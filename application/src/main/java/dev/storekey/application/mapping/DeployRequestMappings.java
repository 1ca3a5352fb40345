package dev.storekey.application.mapping;

import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.settings.Authors;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.DeployRequest.Attempt;
import dev.storekey.domain.settings.DeployRequest.Decision;
import dev.storekey.domain.settings.Note;
import dev.storekey.domain.settings.Requester;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.ShopDomain;
import java.util.Set;

/** The requests to deploy a theme. */
public final class DeployRequestMappings {
  public static final Mapping<DeployRequest> REQUEST =
      Mapping.of(
          "deploy_request",
          DeployRequest.class,
          DeployRequestMappings::write,
          DeployRequestMappings::read,
          Owner.ACCOUNT);

  private DeployRequestMappings() {}

  private static void write(DeployRequest request, FieldValues out) {
    Requester by = request.by();
    Decision decision = request.decision();
    out.with("request_id", request.id())
        .with("account_id", request.account().value())
        .with("store_id", request.shop().value())
        .with("domain", request.domain().value())
        .with("theme_id", request.theme().theme())
        .with("theme_version", request.themeVersion())
        .with("theme_tag", request.themeTag())
        .with("requested_by", by.id().value())
        .with("requested_by_display", by.display())
        .with("membership_id", by.membership(), MembershipId::value)
        .with("key_id", by.keyId())
        .with("authors", request.authors().marks().stream().sorted().toList())
        .with("authors_unknown", request.authors().unknown())
        .with("note", request.note(), Note::text)
        .with("created_at", request.createdAt())
        .with("revision", request.revision())
        .with("status", request.status())
        .with("attempted_version", request.attempt(), Attempt::liveVersion)
        .with("attempted_at", request.attempt(), Attempt::at)
        .with("decided_by", decision, made -> made.by().value())
        .with("decided_by_display", decision, Decision::display)
        .with("decision_note", decision == null ? null : decision.note(), Note::text)
        .with("decided_at", decision, Decision::at);
  }

  private static DeployRequest read(FieldReader in) {
    return new DeployRequest(
        in.text("request_id"),
        CommonFields.account(in),
        CommonFields.shop(in),
        new ShopDomain(in.text("domain")),
        new Target(in.text("theme_id")),
        in.number("theme_version"),
        in.text("theme_tag"),
        new Requester(
            ActorId.parse(in.text("requested_by")),
            in.textOrNull("requested_by_display"),
            in.orNull("membership_id", MembershipId::new),
            in.textOrNull("key_id")),
        new Authors(Set.copyOf(in.texts("authors")), in.flag("authors_unknown")),
        in.orNull("note", Note::new),
        in.time("created_at"),
        in.number("revision"),
        DeployRequest.Status.valueOf(in.text("status")),
        in.has("attempted_at")
            ? new Attempt(in.number("attempted_version"), in.time("attempted_at"))
            : null,
        in.has("decided_at") ? decision(in) : null);
  }

  private static Decision decision(FieldReader in) {
    return new Decision(
        ActorId.parse(in.text("decided_by")),
        in.textOrNull("decided_by_display"),
        in.orNull("decision_note", Note::new),
        in.time("decided_at"));
  }
}
