package dev.storekey.adapters.web.settings;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.web.console.page.ConsoleLinks;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.application.settings.RequestState;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.Note;
import dev.storekey.domain.settings.Version;
import io.micronaut.serde.annotation.Serdeable;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A deploy request, as the API gives it. */
@Serdeable
record DeployRequestEntry(
    String requestId,
    String url,
    String status,
    String themeId,
    long themeVersion,
    String requestedBy,
    @Nullable String requestedByDisplay,
    @Nullable String note,
    Instant createdAt,
    Instant expiresAt,
    @Nullable String cannotBeApproved,
    @Nullable String decidedBy,
    @Nullable String decidedByDisplay,
    @Nullable String decisionNote,
    @Nullable Instant decidedAt,
    @Nullable Long deployedVersion) {
  static DeployRequestEntry of(RequestState state, ConsoleLinks links) {
    DeployRequest request = state.request();
    Optional<DeployRequest.Decision> decision = Optional.ofNullable(state.decision());
    return new DeployRequestEntry(
        request.id(),
        links.toReview(request),
        state.status().code(),
        requireNonNull(request.theme().theme()),
        request.themeVersion(),
        request.by().id().value(),
        request.by().display(),
        Parse.orNull(request.note(), Note::text),
        request.createdAt(),
        request.expiresAt(),
        state.obstacle(),
        decision.map(made -> made.by().value()).orElse(null),
        decision.map(DeployRequest.Decision::display).orElse(null),
        decision.map(DeployRequest.Decision::note).map(Note::text).orElse(null),
        decision.map(DeployRequest.Decision::at).orElse(null),
        Parse.orNull(state.deployed(), Version::number));
  }
}
