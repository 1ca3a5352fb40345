package dev.storekey.domain.account;

/** The role that a member, an invite or a service account has: a built-in one or a custom one. */
public sealed interface AssignedRole permits Role, CustomRole.Ref {
  String name();

  /** The built-in role. A custom role is {@link Role#UNKNOWN} here. */
  Role asBuiltIn();
}
