package io.whereabouts.cli.model;

/** What answers prompts: an endpoint, or the transcript of one. Any thread may call it. */
interface Model {
  /** The text of the answer. */
  String answer(Prompt prompt, Deadline deadline) throws Fault, InterruptedException;
}
