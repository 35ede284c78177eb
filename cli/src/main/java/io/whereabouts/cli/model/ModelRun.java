package io.whereabouts.cli.model;

import com.google.gson.JsonObject;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.materials.LiveScreens;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Stage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * One model in any number of seats, which share its transcript and its cap. It is for one thread.
 */
public final class ModelRun implements AutoCloseable {
  private final Manner manner;
  private final Transcript transcript;
  private final Interview interview;
  private final Consumer<String> log;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<ModelPlayer> players = new ArrayList<>();

  private ModelRun(Model model, Manner manner, Transcript transcript, Consumer<String> log) {
    this.manner = manner;
    this.transcript = transcript;
    this.log = log;
    interview = new Interview(model, manner.attempts(), transcript, log);
  }

  /** Makes one call to the endpoint, so that a model that cannot answer takes nobody's seat. */
  public static ModelRun open(
      ModelOptions options, Map<String, String> environment, Consumer<String> log)
      throws IOException, InterruptedException {
    options.check();
    JsonObject start = new JsonObject();
    if (options.replay != null) {
      RecordedModel recorded = RecordedModel.from(options.replay);
      start.addProperty("replay_of", options.replay.toString());
      Transcript transcript = begin(options, recorded.manner(), start);
      return new ModelRun(recorded.copyingTo(transcript), recorded.manner(), transcript, log);
    }
    ChatEndpoint endpoint = options.chat(environment);
    LiveModel.Limits limits = options.limits();
    if (endpoint.exposesKey()) {
      log.accept("Warning: the endpoint's address is not https, so the key is sent unencrypted.");
    }
    start.addProperty("endpoint", endpoint.shown());
    start.add("parameters", options.parameters());
    start.addProperty("schema", options.schema);
    Transcript transcript = begin(options, options.manner(), start);
    try {
      greet(endpoint, limits, transcript);
    } catch (Fault fault) {
      transcript.close();
      throw new BadInputException(fault.why + " Nothing was played.", fault);
    }
    return new ModelRun(
        new LiveModel(endpoint, limits, transcript), options.manner(), transcript, log);
  }

  private static Transcript begin(ModelOptions options, Manner manner, JsonObject start) {
    Transcript transcript =
        options.transcript == null ? Transcript.discarded() : Transcript.at(options.transcript);
    start.addProperty("model", manner.model());
    start.addProperty("attempts", manner.attempts());
    start.addProperty("memory", manner.memory());
    transcript.started(start);
    return transcript;
  }

  /** It tries at most twice, since somebody is waiting to hear of a wrong address. */
  private static void greet(ChatEndpoint endpoint, LiveModel.Limits limits, Transcript transcript)
      throws Fault, InterruptedException {
    AnswerForm form =
        new AnswerForm(List.of(AnswerForm.Field.choice("ready", List.of("yes"))), "Say no more.");
    Prompt prompt =
        new Prompt(new Step(0, "check"), 1, List.of(new ChatMessage("user", form.request())), form);
    transcript.prompted(prompt);
    var brief =
        new LiveModel.Limits(limits.calls(), Math.min(1, limits.retries()), limits.timeout());
    new LiveModel(endpoint, brief, transcript).answer(prompt, Deadline.none());
  }

  /** The strategy to take seats under, which marks them as a model's. */
  public String strategy() {
    return manner.strategy();
  }

  /** Waits until screens can be drawn, which should come before a seat's clock runs. */
  public static void prepare(LiveScreens painter) throws InterruptedException {
    SeatScreens.await(painter);
  }

  /** Consent decides the treatment, so it is given here in the order of the seats. */
  public void seat(PlayerClient player, LiveScreens painter) throws InterruptedException {
    PlayerView view = player.view();
    if (view.getSubject().getStage() == Stage.STAGE_CONSENT) {
      player.asSubject().consent(true);
    }
    int number = players.size() + 1;
    transcript.seated(number, view);
    SeatPrompts prompts = new SeatPrompts(new SeatScreens(painter, player), manner.memory());
    players.add(new ModelPlayer(number, player, prompts, interview));
  }

  public int seats() {
    return players.size();
  }

  /** Plays every seat to its end, and says whether none had to stop before that. */
  public boolean play() throws InterruptedException {
    List<Future<String>> games = new ArrayList<>();
    players.forEach(player -> games.add(threads.submit(player::play)));
    Map<String, Integer> endings = new TreeMap<>();
    Throwable failure = null;
    for (Future<String> game : games) {
      String ending = ModelPlayer.STOPPED;
      try {
        ending = game.get();
      } catch (ExecutionException e) {
        failure = failure == null ? e.getCause() : failure;
      }
      endings.merge(ending, 1, Integer::sum);
    }
    log.accept(
        "%s: %s. %s."
            .formatted(
                manner.model(),
                endings.entrySet().stream()
                    .map(count -> count.getValue() + " " + count.getKey())
                    .collect(Collectors.joining(", ")),
                interview.summary()));
    if (failure != null) {
      throw failure instanceof RuntimeException known
          ? known
          : new IllegalStateException("A model's seat failed.", failure);
    }
    return !endings.containsKey(ModelPlayer.STOPPED);
  }

  @Override
  public void close() throws IOException {
    threads.shutdownNow();
    transcript.close();
  }
}
