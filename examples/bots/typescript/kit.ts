/** Plays a function in a Whereabouts tournament or session, through lost connections. */
import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { Client, credentials, Metadata, type ServiceError, status } from "@grpc/grpc-js";
import { loadSync, type ServiceDefinition } from "@grpc/proto-loader";

export interface Interval {
  low: number;
  high: number;
}

/** These are the most useful fields. game.proto and player.proto describe them, and the rest. */
export interface Rules {
  mechanism: string;
  length: number;
  delta: number;
  payoff: "PAYOFF_REGRET" | "PAYOFF_COST" | "PAYOFF_MAX_REGRET";
  grid: { first: number; spacing: number } | null;
}

export interface RoundResult {
  round: number;
  own: { known: Interval; member: Member; cost: number; regret: number; maxRegret: number };
  group: { facility: number; members: Member[] };
}

export interface Member {
  /** Null for somebody who made none. */
  report: Interval | null;
  location?: number;
}

/** All that a bot knows when it reports. */
export interface Situation {
  /** Your location is in here. */
  known: Interval;
  /** The others' known intervals, if the session has `information: intervals`. */
  othersKnown: Interval[];
  rules: Rules;
  groupSize: number;
  /** From 1 in each match. */
  round: number;
  /** This match's rounds, oldest first. */
  history: RoundResult[];
  /** Yours to use. Each match starts with an empty one. */
  memory: Record<string, unknown>;
}

type Strategy = (situation: Situation) => Interval;
type Submission = { round: number; report?: Interval; crashed?: boolean };

interface Turn {
  known: Interval;
  othersKnown: Interval[];
  report: Interval | null;
  groupSize: number;
  ready: boolean;
}

interface View {
  progress: { phase: string; round: number; matchStart: number; millisLeft?: number };
  rules: Rules;
  turn: Turn | null;
  lastResult: RoundResult | null;
  removed: boolean;
}

const PROTOS = ["proto", "../../../proto/src/main/proto"].map((path) =>
  fileURLToPath(new URL(path, import.meta.url)),
);
const SILENCE_MILLIS = 15_000;
const OUTAGE_MILLIS = 600_000;
const PASSING = [
  status.UNAVAILABLE,
  status.DEADLINE_EXCEEDED,
  status.CANCELLED,
  status.INTERNAL,
  status.UNKNOWN,
];

class Seat {
  private readonly secret = new Metadata();
  private readonly service = loadSync("whereabouts/v1/player.proto", {
    includeDirs: PROTOS,
    enums: String,
    defaults: true,
  })["whereabouts.v1.PlayerService"] as ServiceDefinition;
  private matchStart = 0;
  private answered = 0;
  private history: RoundResult[] = [];
  private memory = {};
  private decided?: Submission;

  constructor(
    private readonly client: Client,
    /** What a proxy serves the server under, such as /lab/whereabouts, or empty. */
    private readonly base: string,
    private readonly strategy: Strategy,
  ) {}

  async play(code: string): Promise<void> {
    const joining = { code, bot: true, strategy: "typescript", joinKey: randomUUID() };
    let heard = Date.now();
    for (let lost = false; ; lost = true) {
      try {
        if (this.secret.get("authorization").length === 0) {
          this.secret.set(
            "authorization",
            `Bearer ${(await this.call<{ token: string }>("Join", joining)).token}`,
          );
        }
        for await (const view of this.views()) {
          [heard, lost] = [Date.now(), false];
          if (view.removed || view.progress.phase === "PHASE_FINISHED") return;
          await this.act(view);
        }
      } catch (failure) {
        if (!isPassing(failure) || Date.now() - heard > OUTAGE_MILLIS) throw failure;
      }
      if (!lost) console.error("The server does not answer. Trying again...");
      await sleep(200);
    }
  }

  /** Fails when the stream does, or is silent for so long that it must be dead. */
  private async *views(): AsyncGenerator<View> {
    const { path, requestSerialize, responseDeserialize } = this.service.Watch;
    const stream = this.client
      .makeServerStreamRequest(this.base + path, requestSerialize, responseDeserialize, {}, this.secret)
      .on("error", () => {});
    const watchdog = setTimeout(() => stream.cancel(), SILENCE_MILLIS);
    try {
      for await (const { view } of stream) {
        watchdog.refresh();
        yield view;
      }
    } finally {
      clearTimeout(watchdog);
      stream.cancel();
    }
  }

  private async act(view: View): Promise<void> {
    const {
      turn,
      progress: { phase, round },
    } = view;
    if (turn && phase === "PHASE_REVEAL" && !turn.ready) await this.send("Ready", { round });
    if (turn && phase === "PHASE_REPORT" && !turn.report && this.answered < round) {
      // After a lost connection the same report is sent again.
      if (this.decided?.round !== round) this.decided = await this.decide(view, turn);
      if (this.decided) await this.send("Submit", this.decided);
      this.answered = round;
    }
  }

  private async decide(
    { progress, rules, lastResult }: View,
    { known, othersKnown, groupSize }: Turn,
  ): Promise<Submission | undefined> {
    const { round, matchStart, millisLeft } = progress;
    if (matchStart !== this.matchStart) [this.matchStart, this.history, this.memory] = [matchStart, [], {}];
    const before = Math.max(0, matchStart - 1);
    const last = () => this.history.at(-1)?.round ?? before;
    while (lastResult && last() < lastResult.round) {
      const missed =
        last() + 1 < lastResult.round
          ? (await this.call<{ results: RoundResult[] }>("ListResults", { afterRound: last() })).results
          : [];
      this.history.push(...(missed.length > 0 ? missed : [lastResult]));
    }
    const situation = {
      known,
      othersKnown,
      rules,
      groupSize,
      round: round - before,
      history: [...this.history],
      memory: this.memory,
    };
    try {
      // The time limit stops even an endless loop, which would otherwise spoil every later match.
      const { low, high } = runInNewContext(
        "think()",
        { think: () => this.strategy(situation) },
        { timeout: matchStart ? millisLeft || 1 : undefined },
      );
      return { round, report: { low: Number(low), high: Number(high) } };
    } catch (failure) {
      console.error(failure);
      return (failure as { code?: string }).code === "ERR_SCRIPT_EXECUTION_TIMEOUT"
        ? undefined
        : { round, crashed: true };
    }
  }

  /** A report that is late or not allowed costs only its round. */
  private async send(name: string, request: object): Promise<void> {
    await this.call(name, request).catch((failure: ServiceError) => {
      if (isPassing(failure)) throw failure;
      console.error(failure.details);
    });
  }

  private call<T>(name: string, request: object): Promise<T> {
    const { path, requestSerialize, responseDeserialize } = this.service[name];
    return new Promise((resolve, reject) =>
      this.client.makeUnaryRequest(
        this.base + path,
        requestSerialize,
        responseDeserialize,
        request,
        this.secret,
        { deadline: Date.now() + SILENCE_MILLIS },
        (failure, answer) => (answer ? resolve(answer as T) : reject(failure)),
      ),
    );
  }
}

function isPassing(failure: unknown): boolean {
  return PASSING.includes((failure as ServiceError).code);
}

function stop(message: unknown): never {
  console.error(message);
  process.exit(1);
}

/** Plays to the end, at the address and with the token in the arguments or the environment. */
export async function play(strategy: Strategy): Promise<void> {
  const [server = process.env.WHEREABOUTS_SERVER, token = process.env.WHEREABOUTS_TOKEN] =
    process.argv.slice(2);
  if (!server || !token) stop("Give the server's address, and your token or a session's code.");
  if (!PROTOS.some(existsSync)) stop(`Copy the folder proto/src/main/proto of Whereabouts to ${PROTOS[0]}.`);
  const [host, ...path] = server.replace(/^\w+:\/\/|\/+$/g, "").split("/");
  const client = new Client(
    host,
    server.startsWith("https://") ? credentials.createSsl() : credentials.createInsecure(),
    { "grpc.max_reconnect_backoff_ms": 1000 },
  );
  await new Seat(client, ["", ...path].join("/"), strategy)
    .play(token)
    .catch((failure: ServiceError) => stop(failure.details ?? failure));
  client.close();
}
