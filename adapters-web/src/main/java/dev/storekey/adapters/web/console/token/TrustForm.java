package dev.storekey.adapters.web.console.token;

import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.token.JobPattern;
import java.util.List;
import java.util.stream.Stream;

/**
 * The form fields that say which CI jobs a trust covers. {@link #pattern()} translates them into
 * the token claims of GitHub or GitLab.
 */
public record TrustForm(
    String issuer, boolean gitLab, String repository, boolean tag, String ref, String more) {
  static TrustForm blank(List<String> issuers) {
    String issuer = issuers.isEmpty() ? "" : issuers.get(0);
    return new TrustForm(issuer, issuer.contains("gitlab"), "", false, "main", "");
  }

  static TrustForm typedIn(Form form) {
    return new TrustForm(
        form.text("issuer"),
        form.text("system").equals("gitlab"),
        form.text("repository").strip(),
        form.text("ref_type").equals("tag"),
        form.text("ref").strip(),
        form.text("more"));
  }

  JobPattern pattern() {
    JobPattern.requireNumericId("The repository's id", repository);
    if (ref.isEmpty() || ref.startsWith("refs/")) {
      throw Refusal.invalid("The branch or tag", "must be given by its plain name, such as main");
    }
    // GitLab's ref is the short name, which a tag can share with a branch.
    Stream<String> pinned =
        gitLab
            ? Stream.of(
                "project_id=" + repository, "ref=" + ref, "ref_type=" + (tag ? "tag" : "branch"))
            : Stream.of(
                "repository_id=" + repository, "ref=refs/" + (tag ? "tags/" : "heads/") + ref);
    return JobPattern.ofLines(
        issuer, Stream.concat(pinned, more.lines().filter(line -> !line.isBlank())).toList());
  }
}
