package dev.storekey.bootstrap.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.ApiDocument;
import dev.storekey.bootstrap.harness.ServedRoutes;
import org.junit.jupiter.api.Test;

class ApiDocumentTest {

  @Test
  void theDocumentHasEveryRouteOfTheApiAndNoOther() {
    assertThat(ServedRoutes.all())
        .filteredOn(route -> !route.matches("\\w+ /(docs|dev/idp|dev/mail|assets)\\b.*"))
        .containsExactlyInAnyOrderElementsOf(ApiDocument.operations());
  }
}
