package dev.lading.app;

import dev.lading.Lading;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write a problem in another format.")
@SuppressWarnings("NullAway.Init") // picocli sets the field
final class ConvertCommand extends ProblemCommand {
    @Parameters(index = "1", paramLabel = "PATH", description = "A .json file, or a folder for CSV files.")
    private Path target;

    @Override
    public Integer call() {
        protectProblemFrom(target);
        Lading.writeProblem(readProblem(), target);
        console().say("Wrote " + target);
        return Exit.DONE;
    }
}
