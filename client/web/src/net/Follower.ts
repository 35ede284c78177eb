import { Phase, type Progress } from "@api/game";
import { type CallOptions, Code, type ConnectError } from "@connectrpc/connect";
import { backoffMillis, isRefusal, isWaiting, patienceMillis, pause } from "./calls";
import { dropLease, holdLease } from "./lease";

export interface View {
  progress?: Progress;
  removed?: boolean;
}

/** The two ways to get one kind of view. */
export interface Feed<V> {
  stream(options: CallOptions): AsyncIterable<{ view?: V }>;
  poll(options: CallOptions): Promise<{ view?: V }>;
}

export interface Listener<V> {
  onView(view: V): void;
  /** Waiting means that the server is up, and has said that it is waiting for its store. */
  onOffline(waiting: boolean): void;
  onRefusal(refusal: ConnectError): void;
}

const TICK_MILLIS = 1_000;
/** The server repeats a view at least every ten seconds. */
const SILENCE_MILLIS = 11_000;
/** The server cannot tell a dead HTTP/1.1 connection from a quiet one, so streams are short. */
const STREAM_LIFE = { "grpc-timeout": "25S" };
/** Some proxies hold back a stream until it ends, so one that said nothing is not soon tried again. */
const POLL_AFTER_FAILURE_MILLIS = 15_000;

/** Keeps a view current through sleep, dead connections and restarts, one call at a time. */
export class Follower<V extends View> {
  private readonly life = new AbortController();
  private attempt = new AbortController();
  private streaming = false;
  private finished = false;
  /** The server ends a removed player's stream, so they poll to learn that they are let back in. */
  private removed = false;
  private failures = 0;
  private streamAgainAt = 0;
  private giveUpAt = Infinity;

  constructor(
    private readonly feed: Feed<V>,
    private readonly listener: Listener<V>,
  ) {
    const { signal } = this.life;
    const restart = () => this.attempt.abort();
    document.addEventListener("visibilitychange", restart, { signal });
    document.addEventListener("resume", restart, { signal });
    addEventListener("online", restart, { signal });
    addEventListener("pageshow", (event) => event.persisted && restart(), { signal });
    addEventListener("pagehide", dropLease, { signal });
    void this.run();
    void this.watchOver();
  }

  /** Something has changed, so a tab that polls should not wait for its turn. */
  refresh(): void {
    if (this.finished) {
      // A finished session is not followed, but its host can still erase a player.
      this.feed.poll({}).then(
        ({ view }) => view && this.listener.onView(view),
        () => {},
      );
    } else if (!this.streaming) {
      this.attempt.abort();
    }
  }

  stop(): void {
    this.life.abort();
    this.attempt.abort();
    dropLease();
  }

  private async run(): Promise<void> {
    while (!this.life.signal.aborted) {
      this.attempt = new AbortController();
      const { signal } = this.attempt;
      this.streaming = !this.removed && performance.now() >= this.streamAgainAt && holdLease();
      this.giveUpAt = performance.now() + patienceMillis(this.failures);
      const began = performance.now();
      let heard = false;
      try {
        if (this.streaming) {
          for await (const { view } of this.feed.stream({ signal, headers: STREAM_LIFE })) {
            heard = true;
            this.accept(view);
          }
        } else {
          this.accept((await this.feed.poll({ signal })).view);
          await pause(TICK_MILLIS, signal);
        }
      } catch (failure) {
        if (isRefusal(failure, Code.Unauthenticated, Code.NotFound, Code.DataLoss)) {
          this.stop();
          this.listener.onRefusal(failure);
        } else if (isWaiting(failure)) {
          this.giveUpAt = Infinity;
          this.listener.onOffline(true);
          await pause(TICK_MILLIS, signal);
        } else if (!signal.aborted && !(heard && performance.now() - began > TICK_MILLIS)) {
          // A stream that worked for a while has just reached the end of its life, and is no fault.
          this.fail();
          await pause(backoffMillis(this.failures), signal);
        }
      }
    }
  }

  private accept(view: V | undefined): void {
    if (!view || this.life.signal.aborted) return;
    this.failures = 0;
    // A phase that should have ended and has not is the earliest sign of a dead connection.
    const left = view.progress?.paused ? undefined : view.progress?.millisLeft;
    this.giveUpAt = performance.now() + Math.min(SILENCE_MILLIS, (left ?? Infinity) + patienceMillis(0));
    this.listener.onView(view);
    this.finished = view.progress?.phase === Phase.FINISHED;
    this.removed = view.removed ?? false;
    if (this.removed) dropLease();
    // An experiment lets nobody back in.
    if (this.finished || (this.removed && view.progress?.venue)) this.stop();
  }

  private fail(): void {
    if (this.streaming) this.streamAgainAt = performance.now() + POLL_AFTER_FAILURE_MILLIS;
    this.streaming = false;
    this.giveUpAt = Infinity;
    this.failures++;
    this.listener.onOffline(false);
  }

  private async watchOver(): Promise<void> {
    while (!this.life.signal.aborted) {
      // The steady clock stands still while some phones sleep, and the wall clock does not.
      const before = Date.now();
      await pause(TICK_MILLIS, this.life.signal);
      const slept = !document.hidden && Math.abs(Date.now() - before) > 5 * TICK_MILLIS;
      if (this.life.signal.aborted) return;
      if (slept || (this.streaming && !holdLease())) {
        this.attempt.abort();
      } else if (performance.now() > this.giveUpAt) {
        this.fail();
        this.attempt.abort();
      }
    }
  }
}
