package dev.lading.app;

import dev.lading.Problem;
import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command whose first argument is a problem. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class ProblemCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "PROBLEM", description = ReadFlags.PROBLEM)
    private Path path;

    @Mixin
    private ReadFlags reading;

    final Problem<?> readProblem() {
        return reading.read(path, console());
    }

    final void protectProblemFrom(Path output) {
        ReadFlags.protect(path, output);
    }
}
