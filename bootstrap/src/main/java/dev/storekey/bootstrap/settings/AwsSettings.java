package dev.storekey.bootstrap.settings;

import org.jspecify.annotations.Nullable;

/**
 * What Storekey itself needs to know of AWS. The SDK finds its credentials in its usual places.
 *
 * @param accessKeyGiven whether the environment has an access key
 */
public record AwsSettings(@Nullable String region, boolean accessKeyGiven) {

  public static AwsSettings read(Variables variables) {
    return new AwsSettings(
        variables
            .text(Setting.AWS_REGION)
            .or(() -> variables.text(Setting.AWS_DEFAULT_REGION))
            .orElse(null),
        variables.names().contains("AWS_ACCESS_KEY_ID"));
  }

  /**
   * The configured region. It is never guessed, or looked up from the instance metadata service.
   */
  public String requireRegion() {
    if (region == null) {
      throw Setting.AWS_REGION.wrong("must be set to use an AWS service");
    }
    return region;
  }
}
