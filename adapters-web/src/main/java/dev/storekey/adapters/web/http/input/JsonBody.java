package dev.storekey.adapters.web.http.input;

/** Marks a record that a request's body is read into, strictly, by {@link JsonBodies}. */
public interface JsonBody {}
