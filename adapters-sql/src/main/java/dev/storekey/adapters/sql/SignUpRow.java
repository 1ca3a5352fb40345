package dev.storekey.adapters.sql;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

@MappedEntity("sign_ups")
record SignUpRow(@Id long total, String utcDate, long today, String recent) {}
