package io.whereabouts.cli.player;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.InvalidProtocolBufferException;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.engine.Refusal;
import io.whereabouts.proto.v1.PipedAnswer;
import io.whereabouts.proto.v1.PipedCall;
import io.whereabouts.server.training.BatchRegistry;
import io.whereabouts.server.training.TrainingLimits;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
    name = "env",
    description =
        "Play training games for the Python package, which starts this command itself. It takes"
            + " the calls of training.proto on standard input, until that is closed.",
    footer = "  whereabouts env")
final class EnvCommand extends Subcommand {
  /** Java or a launcher may print first. The line tells the reader where the messages begin. */
  private static final String GREETING = "whereabouts env 1\n";

  private static final int MAX_CALL_BYTES = 32 * 1024 * 1024;
  private static final int BUFFER_BYTES = 64 * 1024;

  @Override
  public Integer call() throws IOException {
    DataOutputStream answers =
        new DataOutputStream(new BufferedOutputStream(bytesOut(), BUFFER_BYTES));
    // What a plugin prints must not get among the answers.
    System.setOut(System.err);
    BatchRegistry batches = new BatchRegistry(mechanisms(), TrainingLimits.ofOwnProcess(), () -> 0);
    answers.write(GREETING.getBytes(UTF_8));
    answers.flush();
    DataInputStream calls = new DataInputStream(System.in);
    try {
      while (true) {
        PipedAnswer answer = answer(batches, read(calls));
        answers.writeInt(answer.getSerializedSize());
        answer.writeTo(answers);
        answers.flush();
      }
    } catch (EOFException callerHasGone) {
      return 0;
    }
  }

  private static PipedCall read(DataInputStream calls) throws IOException {
    String unfit = "The input is not a call of training.proto. Use env through the Python package.";
    int size = calls.readInt();
    if (size < 0 || size > MAX_CALL_BYTES) {
      throw new BadInputException(unfit);
    }
    byte[] call = new byte[size];
    calls.readFully(call);
    try {
      return PipedCall.parseFrom(call);
    } catch (InvalidProtocolBufferException e) {
      throw new BadInputException(unfit, e);
    }
  }

  private static PipedAnswer answer(BatchRegistry batches, PipedCall call) {
    PipedAnswer.Builder answer = PipedAnswer.newBuilder();
    try {
      return switch (call.getCallCase()) {
        case START -> answer.setStart(batches.start("", call.getStart())).build();
        case STEP -> answer.setStep(batches.step(call.getStep())).build();
        case END -> answer.setEnd(batches.end(call.getEnd())).build();
        case CALL_NOT_SET ->
            answer.setInvalid("This version of Whereabouts has no such call.").build();
      };
    } catch (Refusal refusal) {
      return refusal.reason() == Refusal.Reason.BAD_INPUT
          ? answer.setInvalid(refusal.getMessage()).build()
          : answer.setFailure(refusal.getMessage()).build();
    }
  }
}
