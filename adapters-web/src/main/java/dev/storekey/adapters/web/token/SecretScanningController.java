package dev.storekey.adapters.web.token;

import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.token.TakeScannerReport;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import jakarta.annotation.security.PermitAll;
import java.util.List;

@Controller("/api/v1/secret-scanning/github")
@ExecuteOn(TaskExecutors.BLOCKING)
record SecretScanningController(TakeScannerReport reports) {
  /** What GitHub learns about one match. It names the token by its SHA-256. */
  @SnakeCase
  record Feedback(String tokenHash, String tokenType, String label) {}

  /**
   * Revokes the tokens that GitHub has found. The body is taken as bytes, since those are signed.
   */
  @PermitAll
  @Post
  List<Feedback> report(
      @Header(name = "Github-Public-Key-Identifier", defaultValue = "") String keyId,
      @Header(name = "Github-Public-Key-Signature", defaultValue = "") String signature,
      @Body byte[] body) {
    TakeScannerReport.Verified report = reports.verify(body, keyId, signature);
    return ScannerMatch.allIn(body).stream()
        .map(
            match ->
                new Feedback(
                    match.token().hash().hex(),
                    match.type(),
                    reports.take(report, match.token()) ? "true_positive" : "false_positive"))
        .toList();
  }
}
