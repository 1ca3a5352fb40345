package dev.storekey.domain.settings;

import org.jspecify.annotations.Nullable;

/**
 * One entry of a history, without its content.
 *
 * @param beforeLastDeploy the version that was replaced by the last deploy that changed something.
 *     Each version copies it from the one before, so that a rollback need not search the history.
 */
public record Version(
    long number, EventType event, Authorship by, @Nullable Long beforeLastDeploy) {}
