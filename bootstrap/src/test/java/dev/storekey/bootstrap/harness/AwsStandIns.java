package dev.storekey.bootstrap.harness;

import dev.storekey.testing.host.Child;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Leads the AWS clients of a node in this JVM to its stand-ins. The SDK reads the process's own
 * variables and not the node's, so it is told by system properties, which take precedence.
 */
final class AwsStandIns {
  private static final Map<String, String> PROPERTIES =
      Map.of(
          "AWS_ENDPOINT_URL_SECRETS_MANAGER",
          "aws.endpointUrlSecretsManager",
          "AWS_ENDPOINT_URL_SSM",
          "aws.endpointUrlSsm");

  /**
   * Nothing listens here, so a client that was given no stand-in fails without leaving the machine.
   */
  private static final String NOWHERE = "http://127.0.0.1:" + Child.freePort();

  static {
    System.setProperty("aws.endpointUrl", NOWHERE);
    System.setProperty("aws.accessKeyId", "dummy");
    System.setProperty("aws.secretAccessKey", "dummy");
    System.setProperty("aws.disableEc2Metadata", "true");
  }

  private AwsStandIns() {}

  /** Runs a step that makes the node's clients. */
  static synchronized <T> T during(Map<String, String> settings, Supplier<T> step) {
    PROPERTIES.forEach(
        (variable, property) ->
            System.setProperty(property, settings.getOrDefault(variable, NOWHERE)));
    return step.get();
  }
}
