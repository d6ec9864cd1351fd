package dev.lading.app;

import dev.lading.InputException;
import dev.lading.Lading;
import dev.lading.Planners;
import dev.lading.Problem;
import dev.lading.ReadOptions;
import dev.lading.Rounding;
import dev.lading.study.Subject;
import dev.lading.table.CsvFolder;
import dev.lading.table.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how problems are read, and the guard that keeps outputs off them. */
final class ReadFlags {
    static final String PROBLEM =
            "A folder of CSV files, a .json file, or a file in a field's own format such as VRPLIB.";

    @Option(
            names = "--round",
            paramLabel = "nearest|dimacs|up|none",
            order = 100,
            description =
                    "How to round distances between coordinates. Default: nearest for a VRPLIB file of TYPE CVRP, else none.")
    private @Nullable Rounding rounding;

    Problem<?> read(Path path, Console console) {
        Problem<?> problem = Lading.read(
                path,
                rounding == null
                        ? ReadOptions.defaults()
                        : ReadOptions.defaults().withRounding(rounding));
        console.warn(problem.warnings());
        return problem;
    }

    /** Each is named by its file, or by its path where files share a name. */
    List<Subject> subjects(List<Path> paths, Console console) {
        List<Path> all = paths.stream().distinct().toList();
        boolean apart = all.stream().map(TextFiles::stem).distinct().count() == all.size();
        return all.stream()
                .map(path -> Subject.of(apart ? TextFiles.stem(path) : path.toString(), read(path, console)))
                .toList();
    }

    /** Refuses an output that is the problem's own file or folder, or one of the tables in that folder. */
    static void protect(Path problem, Path output) {
        Path folder = output.toAbsolutePath().getParent();
        boolean table = folder != null
                && isSame(folder, problem)
                && TextFiles.extension(output).equals("csv")
                && Planners.isTable(CsvFolder.tableName(output));
        if (table || isSame(output, problem)) {
            throw new InputException(
                    output.toString(), "is part of the problem, and would be lost; write to another name");
        }
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.exists(one) && Files.isSameFile(one, other);
        } catch (IOException unreadable) {
            return false;
        }
    }
}
