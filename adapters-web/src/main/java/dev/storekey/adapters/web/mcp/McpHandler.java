package dev.storekey.adapters.web.mcp;

import dev.storekey.domain.access.Actor;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Answers one message of the Model Context Protocol. Another adapter does, and the wiring joins the
 * two.
 */
@FunctionalInterface
public interface McpHandler {
  /** {@code json} is null if the reply has no body. */
  record Answer(int status, @Nullable String json) {}

  /** {@code headers} gives the values of one of the request's. */
  Answer answer(Actor caller, Function<String, List<String>> headers, String body);
}
