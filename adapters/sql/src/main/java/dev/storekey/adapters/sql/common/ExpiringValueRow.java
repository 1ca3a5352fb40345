package dev.storekey.adapters.sql.common;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

@MappedEntity("expiring_values")
record ExpiringValueRow(@Id String name, String content, long expiresAt) {}
