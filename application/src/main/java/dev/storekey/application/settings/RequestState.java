package dev.storekey.application.settings;

import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A deploy request as it is now.
 *
 * @param deployed the live version that its approval made, if it made one
 * @param obstacle why nobody can approve it, though it is open
 */
public record RequestState(
    DeployRequest request,
    DeployRequest.Status status,
    RequestMakers.Maker maker,
    @Nullable Version deployed,
    @Nullable String obstacle) {
  public boolean isOpen() {
    return status == DeployRequest.Status.OPEN;
  }

  /** Who closed it. A deployed version says so before the request does. */
  public DeployRequest.@Nullable Decision decision() {
    return request.decision() == null
            && deployed != null
            && deployed.by().author() instanceof ActorId approver
        ? new DeployRequest.Decision(approver, deployed.by().display(), null, deployed.by().at())
        : request.decision();
  }

  /** What has become of it, for people. */
  public String inWords() {
    return switch (status) {
      case OPEN -> "This request is waiting for approval.";
      case DEPLOYED -> "This request has been approved and deployed.";
      case DECLINED -> "This request was declined.";
      case WITHDRAWN ->
          !maker.stillMayAsk() && request.decision() == null
              ? "Whoever made this request has since been removed or revoked, or has lost the shop."
              : "This request was withdrawn, or a later one has replaced it.";
      case OUTDATED ->
          "The theme has been saved since this request was made, so it needs a new one.";
      case EXPIRED -> "This request has expired, since nobody answered it in seven days.";
    };
  }

  /** The refusal of an answer to a request that is not open. */
  Refusal closed() {
    return (status == DeployRequest.Status.OUTDATED
            ? Reason.VERSION_CONFLICT
            : Reason.REQUEST_CLOSED)
        .because(inWords())
        .with("requestStatus", status.code());
  }
}
