package dev.storekey.upstream;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.Flow;

/** Reads back the body of a request that was built for the JDK's client. */
final class RequestBody implements Flow.Subscriber<ByteBuffer> {
  private final HttpResponse.BodySubscriber<byte[]> bytes =
      HttpResponse.BodySubscribers.ofByteArray();

  private RequestBody() {}

  static byte[] bytesOf(HttpRequest.BodyPublisher body) {
    RequestBody reader = new RequestBody();
    body.subscribe(reader);
    return reader.bytes.getBody().toCompletableFuture().join();
  }

  @Override
  public void onSubscribe(Flow.Subscription subscription) {
    bytes.onSubscribe(subscription);
  }

  @Override
  public void onNext(ByteBuffer buffer) {
    bytes.onNext(List.of(buffer));
  }

  @Override
  public void onError(Throwable error) {
    bytes.onError(error);
  }

  @Override
  public void onComplete() {
    bytes.onComplete();
  }
}
