package dev.storekey.client.micronaut;

import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import io.micronaut.core.bind.ArgumentBinder;
import io.micronaut.core.type.Argument;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.bind.RequestBinderRegistry;
import io.micronaut.http.bind.binders.RequestBeanAnnotationBinder;
import jakarta.inject.Singleton;
import java.util.Optional;

/**
 * Gives the shop that was checked to the property of a {@code @RequestBean} that has its name.
 * Micronaut would fill that property from the body.
 */
@Singleton
final class RequestBeanShops implements BeanCreatedEventListener<RequestBinderRegistry> {
  @Override
  public RequestBinderRegistry onCreated(BeanCreatedEvent<RequestBinderRegistry> event) {
    RequestBinderRegistry usual = event.getBean();
    usual.addArgumentBinder(new RequestBeanAnnotationBinder<>(new ShopFirst(usual)));
    return usual;
  }

  private record ShopFirst(RequestBinderRegistry usual) implements RequestBinderRegistry {
    @Override
    public <T> Optional<ArgumentBinder<T, HttpRequest<?>>> findArgumentBinder(
        Argument<T> property) {
      return usual
          .findArgumentBinder(property)
          .map(
              binder ->
                  (context, request) -> {
                    NamedShop shop = NamedShop.keptWith(request).orElse(null);
                    if (shop == null || !shop.variable().equals(property.getName())) {
                      return binder.bind(context, request);
                    }
                    return () ->
                        request
                            .getAttributes()
                            .getConversionService()
                            .convert(shop.domain(), context);
                  });
    }
  }
}
