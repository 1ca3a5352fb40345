package dev.storekey.adapters.web.http.gate;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformCaller;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.federation.Provisioner;
import io.micronaut.core.bind.annotation.Bindable;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the argument that says who may call a route, by its type: {@link Actor}, {@link
 * SessionActor}, {@link StoreActor}, {@link Person}, {@link PersonOrOperator}, {@link Identity},
 * {@link PlatformCaller}, {@link PlatformReader}, {@link Operator} or {@link Provisioner}. The
 * {@link Gate} lets nobody else in. A route has one such argument or is marked {@code @PermitAll}.
 */
@Bindable
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Caller {}
