/** The Model Context Protocol, by which AI agents call the use cases of shop settings. */
@NullMarked
package dev.storekey.adapters.mcp;

import org.jspecify.annotations.NullMarked;
