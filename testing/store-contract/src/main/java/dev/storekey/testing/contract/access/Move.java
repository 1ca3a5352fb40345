package dev.storekey.testing.contract.access;

import java.util.List;
import java.util.function.Consumer;

/** Everything that can happen in a history, and how often. */
public enum Move {
  ADD_SHOP(4, PlatformMoves::addShop),
  REMOVE_SHOP(4, PlatformMoves::removeShop),
  PUT_MEMBER(7, PlatformMoves::putMember),
  REMOVE_MEMBER(3, PlatformMoves::removeMember),
  REMOVE_EVERYWHERE(1, PlatformMoves::removeEverywhere),
  IMPORT(2, PlatformMoves::importRow),
  IMPORT_KEY(1, PlatformMoves::importKey),
  REMOVE_KEY(1, PlatformMoves::removeKey),
  SUSPEND(1, PlatformMoves::suspend),
  RESUME(4, PlatformMoves::resume),
  DELETE_AND_REUSE_THE_ID(1, PlatformMoves::deleteAndReuseTheId),
  KILL_SWITCH(1, PlatformMoves::killSwitch),

  SET_RULES(3, RuleMoves::setRules),
  PASS_A_DAY(1, RuleMoves::passADay),
  CHANGE_A_LIVE_SHOP(3, RuleMoves::changeALiveShop),
  DEFINE_ROLE(2, OwnerMoves::defineRole),
  DELETE_ROLE(1, OwnerMoves::deleteRole),
  PUT_SERVICE_ACCOUNT(2, OwnerMoves::putServiceAccount),
  DELETE_SERVICE_ACCOUNT(1, OwnerMoves::deleteServiceAccount),
  MINT_FOR_SERVICE_ACCOUNT(2, OwnerMoves::mintForServiceAccount),
  TRUST(1, OwnerMoves::trust),
  RUN_JOB(2, OwnerMoves::runJob),
  INVITE(2, OwnerMoves::invite),
  ACCEPT(2, OwnerMoves::accept),

  LOG_IN(4, SessionMoves::logIn),
  LOG_IN_FROM_AN_APP(2, SessionMoves::logInFromAnApp),
  LOG_IN_TO_A_SHOP(1, SessionMoves::logInToAShop),
  LOG_IN_WITH_A_KEY(1, SessionMoves::logInWithAKey),
  LOG_IN_WITH_AN_OLD_TOKEN(1, SessionMoves::logInWithAnOldToken),
  RENEW(3, SessionMoves::renew),
  SWITCH(8, SessionMoves::switchAccount),
  SIGN_OUT(2, SessionMoves::signOut),
  SIGN_OUT_ELSEWHERE(1, SessionMoves::signOutElsewhere),
  SIGN_OUT_AT_THE_PROVIDER(1, SessionMoves::signOutAtTheProvider),

  MINT(4, TokenMoves::mint),
  ROTATE(2, TokenMoves::rotate),
  APPROVE_A_DEVICE(1, TokenMoves::approveADevice),
  COLLECT(2, TokenMoves::collect),
  LEAK(1, TokenMoves::leak),

  CONSENT(5, AppMoves::consent),
  USE_A_CODE(1, AppMoves::useACode),
  REFRESH_AN_APP(2, AppMoves::refresh),
  DECIDE_ON_THE_APP(2, AppMoves::decide),
  CONNECT(4, FederationMoves::connect),
  DISCONNECT(1, FederationMoves::disconnect),
  LOG_IN_THROUGH_THE_CONNECTION(5, FederationMoves::logIn),
  MAKE_SCIM_TOKEN(2, FederationMoves::makeScimToken),
  LEAK_SCIM_TOKEN(1, FederationMoves::leakScimToken),
  SCIM_CREATE(4, FederationMoves::create),
  SCIM_DEACTIVATE(3, FederationMoves::deactivate),
  SCIM_SAY_ACTIVE(4, FederationMoves::sayActive),
  SCIM_SET_ROLE(2, FederationMoves::setRole);

  /** So that a history begins with something to lose. */
  static final List<Move> OPENING =
      List.of(
          DEFINE_ROLE,
          CONNECT,
          MAKE_SCIM_TOKEN,
          SCIM_CREATE,
          LOG_IN,
          MINT,
          PUT_SERVICE_ACCOUNT,
          IMPORT_KEY);

  final int weight;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a static method.
  final Consumer<Play> action;

  Move(int weight, Consumer<Play> action) {
    this.weight = weight;
    this.action = action;
  }
}
