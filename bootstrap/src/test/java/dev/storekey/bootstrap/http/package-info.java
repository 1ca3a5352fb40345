/** What holds for every route: bad input, cookies, CORS and limits. */
package dev.storekey.bootstrap.http;
