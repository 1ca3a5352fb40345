/** The route of the MCP server. */
@NullMarked
package dev.storekey.adapters.web.mcp;

import org.jspecify.annotations.NullMarked;
