package dev.storekey.client;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Sends requests to one Storekey. Any failure to get a whole reply in time is {@link
 * StorekeyUnavailableException}.
 */
final class Transport {
  private static final int PART_BYTES = 64 * 1024;

  private final String address;
  private final HttpClient http;
  private final Duration timeout;

  Transport(URI url, HttpClient http, Duration timeout) {
    this.address = url.toString().replaceFirst("/+$", "");
    this.http = http;
    this.timeout = timeout;
  }

  /**
   * It asks for HTTP/1.1, since an offer to upgrade would keep a check off Storekey's quickest
   * path.
   */
  HttpRequest.Builder request(String target) {
    return HttpRequest.newBuilder(URI.create(address + target))
        .version(HttpClient.Version.HTTP_1_1)
        .timeout(timeout);
  }

  CompletableFuture<Reply> send(HttpRequest request) {
    return send(request, head -> new BoundedBody())
        .thenApply(response -> new Reply(response, response.body()));
  }

  /** A request's own time-out ends with the reply's headers, so this one covers the body too. */
  <T> CompletableFuture<HttpResponse<T>> send(
      HttpRequest request, HttpResponse.BodyHandler<T> body) {
    CompletableFuture<HttpResponse<T>> exchange = http.sendAsync(request, body);
    return exchange
        .copy()
        .orTimeout(timeout.toNanos(), TimeUnit.NANOSECONDS)
        .exceptionally(
            failure -> {
              exchange.cancel(true);
              throw unavailable(
                  failure instanceof CompletionException wrapped
                      ? requireNonNullElse(wrapped.getCause(), wrapped)
                      : failure);
            });
  }

  /** Up to 64 KiB more of a download, or nothing at its end. */
  byte[] nextPartOf(InputStream body) throws IOException {
    CompletableFuture<Boolean> arrival =
        new CompletableFuture<Boolean>().orTimeout(timeout.toNanos(), TimeUnit.NANOSECONDS);
    CompletableFuture<Boolean> unused = arrival.exceptionally(late -> abandon(body));
    try {
      byte[] part = body.readNBytes(PART_BYTES);
      if (arrival.complete(true)) {
        return part;
      }
    } catch (IOException e) {
      if (arrival.complete(false)) {
        throw e;
      }
    }
    throw new HttpTimeoutException("The download stalled for " + timeout.toMillis() + " ms");
  }

  /** Closing the stream wakes the thread that is reading it. */
  private static boolean abandon(InputStream body) {
    try {
      body.close();
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static <T> T await(CompletableFuture<T> result) {
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new StorekeyUnavailableException("the wait for it was interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof StorekeyUnavailableException unavailable) {
        // It was made on another thread, whose trace would not show the caller.
        unavailable.fillInStackTrace();
        throw unavailable;
      }
      throw new StorekeyUnavailableException("the call failed", e.getCause());
    }
  }

  private StorekeyUnavailableException unavailable(Throwable cause) {
    String why =
        cause instanceof TimeoutException || cause instanceof HttpTimeoutException
            ? "gave no answer in " + timeout.toMillis() + " ms"
            : cause instanceof ConnectException ? "cannot be reached" : "failed to answer";
    return new StorekeyUnavailableException(address + " " + why, cause);
  }
}
