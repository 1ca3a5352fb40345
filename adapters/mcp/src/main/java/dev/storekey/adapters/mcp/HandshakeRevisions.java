package dev.storekey.adapters.mcp;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.storekey.domain.access.Actor;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.server.McpStatelessServerFeatures.SyncToolSpecification;
import io.modelcontextprotocol.server.McpStatelessServerHandler;
import io.modelcontextprotocol.spec.McpError;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpStatelessServerTransport;
import java.net.HttpURLConnection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * Serves the revisions up to 2025-11-25, whose clients begin with {@code initialize}. It keeps no
 * session.
 */
final class HandshakeRevisions {
  private final Transport transport = new Transport();

  /** The SDK hands its handler to a transport. */
  private static final class Transport implements McpStatelessServerTransport {
    private @Nullable McpStatelessServerHandler handler;

    @Override
    public void setMcpHandler(McpStatelessServerHandler given) {
      handler = given;
    }

    @Override
    public Mono<Void> closeGracefully() {
      return Mono.empty();
    }
  }

  HandshakeRevisions(Toolbox toolbox, String version) {
    McpServer.sync(transport)
        .serverInfo(Wire.NAME, version)
        .instructions(Wire.INSTRUCTIONS)
        .jsonMapper(Wire.MAPPER)
        .jsonSchemaValidator(Wire.SCHEMAS)
        .capabilities(
            McpSchema.ServerCapabilities.builder().tools(/* listChanged= */ false).build())
        // On the request's own thread, which is the one that is charged for its memory.
        .immediateExecution(true)
        .tools(
            Wire.tools(McpSchema.Tool.class).stream()
                .map(
                    tool ->
                        new SyncToolSpecification(
                            tool,
                            (context, call) ->
                                resultOf(
                                    toolbox.call(
                                        tool.name(),
                                        Wire.callerIn(context),
                                        Wire.treeOf(call.arguments())))))
                .toList())
        .addToolFilter((context, tool) -> Toolbox.isListedFor(Wire.callerIn(context), tool.name()))
        .build();
  }

  boolean supports(String revision) {
    return transport.protocolVersions().contains(revision);
  }

  McpReply answer(Actor caller, Object id, String method, @Nullable Object parameters) {
    McpSchema.JSONRPCRequest request =
        new McpSchema.JSONRPCRequest(method, id, requireNonNullElse(parameters, Map.of()));
    // No tool throws, so any other failure is the SDK's at reading the request.
    McpSchema.JSONRPCResponse malformed =
        McpSchema.JSONRPCResponse.error(
            id,
            new McpSchema.JSONRPCResponse.JSONRPCError(
                McpSchema.ErrorCodes.INVALID_PARAMS,
                "The params do not have the form that this method takes."));
    return McpReply.of(
        HttpURLConnection.HTTP_OK,
        requireNonNull(
            Mono.defer(
                    () ->
                        requireNonNull(transport.handler)
                            .handleRequest(Wire.contextOf(caller), request))
                .filter(
                    response ->
                        response.error() == null
                            || response.error().code() != McpSchema.ErrorCodes.INTERNAL_ERROR)
                .onErrorResume(
                    McpError.class,
                    e -> Mono.just(McpSchema.JSONRPCResponse.error(id, e.getJsonRpcError())))
                .onErrorReturn(malformed)
                .defaultIfEmpty(malformed)
                .block()));
  }

  private static McpSchema.CallToolResult resultOf(Toolbox.Outcome outcome) {
    McpSchema.CallToolResult.Builder result =
        McpSchema.CallToolResult.builder()
            .addTextContent(outcome.text())
            .isError(outcome.structured() == null);
    return (outcome.structured() == null ? result : result.structuredContent(outcome.structured()))
        .build();
  }
}
