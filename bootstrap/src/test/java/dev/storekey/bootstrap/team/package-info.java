/** Members, roles, invites and service accounts. */
package dev.storekey.bootstrap.team;
