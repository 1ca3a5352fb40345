package dev.storekey.client.micronaut;

import io.micronaut.aop.InterceptorBean;
import io.micronaut.aop.MethodInterceptor;
import io.micronaut.aop.MethodInvocationContext;
import io.micronaut.context.annotation.Requires;
import io.micronaut.data.annotation.Repository;
import io.micronaut.data.jdbc.operations.JdbcSchemaHandler;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Selects the caller's schema for a repository's method that returns a stream. On a connection that
 * is already open, Micronaut Data forgets to.
 */
@InterceptorBean(Repository.class)
@Requires(classes = JdbcSchemaHandler.class)
@Requires(property = CallerSchema.MODE, pattern = CallerSchema.BY_SCHEMA)
final class StreamSchemas implements MethodInterceptor<Object, Object> {

  private final TransactionSchemas schemas;

  StreamSchemas(TransactionSchemas schemas) {
    this.schemas = schemas;
  }

  /** Just before Micronaut Data's own interceptor, which runs the query. */
  @Override
  public int getOrder() {
    return -1;
  }

  @Override
  public @Nullable Object intercept(MethodInvocationContext<Object, Object> call) {
    if (Stream.class.equals(call.getReturnType().getType())) {
      schemas
          .openConnections()
          .forEach(open -> schemas.useForAStream(open.getConnection(), Callers.currentSchema()));
    }
    return call.proceed();
  }
}
