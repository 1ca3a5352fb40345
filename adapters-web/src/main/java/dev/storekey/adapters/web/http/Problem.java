package dev.storekey.adapters.web.http;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import io.micronaut.serde.annotation.Serdeable;
import java.util.Map;

/**
 * An RFC 9457 problem. Some codes add members of their own, such as {@code field}, {@code
 * missing_scopes} or {@code accounts}.
 */
@Serdeable.Serializable
public record Problem(
    int status,
    String title,
    String code,
    String detail,
    @JsonAnyGetter Map<String, Object> facts) {}
