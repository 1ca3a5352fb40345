package dev.storekey.domain.settings;

import dev.storekey.domain.access.ActorId;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a history, without its content.
 *
 * @param beforeLastDeploy the version that was replaced by the last deploy that changed something.
 *     Each version copies it from the one before, so that a rollback need not search the history.
 * @param start set in a theme's versions, except deletions and those stored before 0.3.0
 * @param stagedVersion the theme's version that a deploy made live, unless stored before 0.3.0
 * @param request set in a deploy that was asked for
 */
public record Version(
    long number,
    EventType event,
    Authorship by,
    @Nullable Long beforeLastDeploy,
    @Nullable ThemeStart start,
    @Nullable Long stagedVersion,
    @Nullable Request request) {
  /** The request that a deploy carried out. The version's own author approved it. */
  public record Request(String id, ActorId by, @Nullable String display) {}

  /** A deploy records its theme as its source. */
  public boolean isDeployOf(Target theme) {
    return event == EventType.DEPLOY && theme.key().equals(by.source());
  }
}
