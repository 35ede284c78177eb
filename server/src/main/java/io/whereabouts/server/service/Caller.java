package io.whereabouts.server.service;

/**
 * Who is calling.
 *
 * @param secret the bearer token or key, or empty
 */
public record Caller(String address, String secret) {
  @Override
  public String toString() {
    return address;
  }
}
