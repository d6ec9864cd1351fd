package dev.lading.app;

import dev.lading.Lading;
import dev.lading.Options;
import dev.lading.Plan;
import dev.lading.Problem;
import dev.lading.table.PlanFile;
import dev.lading.table.TextFiles;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Plan a problem. Ctrl-C ends the search and writes the best plan so far.")
final class SolveCommand extends ProblemCommand {
    private static final Path STANDARD_OUTPUT = Path.of("-");

    @Option(
            names = "--time",
            paramLabel = "10s",
            converter = TimeLimit.class,
            description =
                    "The limit from start to written plan: 500ms, 10s, 2m, 1h30m. Default: until it stops improving.")
    private @Nullable Duration time;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "The number of search steps. The same seed, iterations and threads give the same plan.")
    private @Nullable Long iterations;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private @Nullable Integer threads;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private @Nullable Long seed;

    @Option(names = "--method", paramLabel = "NAME", description = "auto (the default) or search.")
    private @Nullable String method;

    @Option(
            names = "--objective",
            paramLabel = "NAME",
            description = "For delivery: cost (the default) or imbalance. For network: cost or time.")
    private @Nullable String objective;

    @Option(names = "--stop-at", paramLabel = "VALUE", description = "Stop on reaching this value of the objective.")
    private @Nullable Double stopAt;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the plan as .json, .csv or .sol; - is JSON on standard output. May be repeated.")
    private List<Path> outputs = new ArrayList<>();

    @Override
    public Integer call() {
        Options options = options().withCancellation(console().interruption().get());
        List<Path> files =
                outputs.stream().filter(file -> !file.equals(STANDARD_OUTPUT)).toList();
        for (Path file : files) {
            PlanFile.of(file);
            TextFiles.checkWritable(file);
            protectProblemFrom(file);
        }
        Problem<?> problem = readProblem();
        files.forEach(file -> PlanFile.of(file, problem));
        return solve(problem, options, files);
    }

    private Options options() {
        Options options = Options.defaults();
        options = iterations == null ? options : options.withIterations(iterations);
        options = threads == null ? options : options.withThreads(threads);
        options = seed == null ? options : options.withSeed(seed);
        options = method == null ? options : options.withMethod(method);
        options = objective == null ? options : options.withObjective(objective);
        return stopAt == null ? options : options.withStopAt(stopAt);
    }

    private <S extends Plan> int solve(Problem<S> problem, Options options, List<Path> files) {
        S plan;
        try (ProgressLine progress = new ProgressLine(console())) {
            Options timed = options.withProgress(progress);
            if (time != null) {
                Duration left = time.minus(console().uptime().get());
                timed = timed.withTime(left.isNegative() ? Duration.ZERO : left);
            }
            plan = Lading.solve(problem, timed);
        }
        boolean toStandardOutput = outputs.contains(STANDARD_OUTPUT);
        if (toStandardOutput) {
            console().out().print(Lading.toJson(problem, plan));
        }
        PrintWriter reader = toStandardOutput ? console().err() : console().out();
        Summary.of(problem, plan, options.cancelled()).forEach(line -> Console.line(reader, line));
        Lading.writePlan(problem, plan, files.toArray(Path[]::new));
        if (!files.isEmpty()) {
            Console.line(reader, "Wrote " + files.stream().map(Path::toString).collect(Collectors.joining(", ")));
        } else if (!toStandardOutput) {
            Console.line(reader, "To keep the whole plan, add --out plan.csv or --out plan.json.");
        }
        return plan.status().complete() ? Exit.DONE : Exit.INCOMPLETE;
    }
}
