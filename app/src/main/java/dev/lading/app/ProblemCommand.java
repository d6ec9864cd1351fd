package dev.lading.app;

import dev.lading.InputException;
import dev.lading.Lading;
import dev.lading.Planners;
import dev.lading.Problem;
import dev.lading.ReadOptions;
import dev.lading.Rounding;
import dev.lading.table.CsvFolder;
import dev.lading.table.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command whose first argument is a problem. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class ProblemCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "PROBLEM",
            description = "A folder of CSV files, a .json file, or a file in a field's own format such as VRPLIB.")
    private Path path;

    @Option(
            names = "--round",
            paramLabel = "nearest|dimacs|up|none",
            order = 100,
            description =
                    "How to round distances between coordinates. Default: nearest for a VRPLIB file of TYPE CVRP, else none.")
    private @Nullable Rounding rounding;

    final Problem<?> readProblem() {
        Problem<?> problem = Lading.read(
                path,
                rounding == null
                        ? ReadOptions.defaults()
                        : ReadOptions.defaults().withRounding(rounding));
        console().warn(problem.warnings());
        return problem;
    }

    /** Refuses an output that is the problem's own file or folder, or one of the tables in that folder. */
    final void protectProblemFrom(Path output) {
        Path folder = output.toAbsolutePath().getParent();
        boolean table = folder != null
                && isProblem(folder)
                && TextFiles.extension(output).equals("csv")
                && Planners.isTable(CsvFolder.tableName(output));
        if (table || isProblem(output)) {
            throw new InputException(
                    output.toString(), "is part of the problem, and would be lost; write to another name");
        }
    }

    private boolean isProblem(Path other) {
        try {
            return Files.exists(other) && Files.isSameFile(other, path);
        } catch (IOException unreadable) {
            return false;
        }
    }
}
