package io.whereabouts.cli.model;

/** One message of a prompt. Its role is "system", "user" or "assistant". */
record ChatMessage(String role, String content) {}
