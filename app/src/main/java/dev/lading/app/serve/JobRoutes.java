package dev.lading.app.serve;

import dev.lading.InputException;
import dev.lading.Methods;
import dev.lading.Options;
import dev.lading.Plan;
import dev.lading.Problem;
import dev.lading.replan.Replanning;
import dev.lading.search.Trace;
import dev.lading.table.BadCell;
import dev.lading.table.CellTypes;
import dev.lading.table.DecimalMark;
import dev.lading.table.Json;
import dev.lading.table.JsonProblem;
import dev.lading.table.Names;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/** The routes that submit, follow, stop and delete jobs. */
final class JobRoutes {
    /** The parameters that are not those of the run. */
    private static final Set<String> OWN = Set.of("name", "round", "front", "from", "plan");

    private static final int LONGEST_NAME = 200;
    private static final int MOST_LISTED = 1000;

    private final Setup setup;
    private final JobStore store;
    private final Runner runner;
    private final Function<List<String>, Options> parser;

    JobRoutes(Setup setup, JobStore store, Runner runner, Function<List<String>, Options> parser) {
        this.setup = setup;
        this.store = store;
        this.runner = runner;
        this.parser = parser;
    }

    void submit(Context request) throws IOException {
        List<String> parameters = new ArrayList<>();
        request.queryParamMap()
                .forEach((name, values) -> values.stream()
                        .filter(value -> !OWN.contains(name))
                        .forEach(value -> parameters.add(name + "=" + value)));
        String from = request.queryParam("from");
        boolean front = flag(request, "front");
        try (Upload upload = new Upload(ProblemRoutes.reading(request))) {
            upload.receive(request, setup);
            Options options = parser.apply(parameters);
            boolean again = from != null && upload.isEmpty();
            Problem<?> problem = again && from != null ? store.input(from).read() : upload.problem();
            Job.Input input = new Job.Input(
                    JsonProblem.write(problem.tables()),
                    from == null ? "" : Stored.of(store, from, request).planJson());
            check(problem, input.started(problem, options), front);
            String name = Objects.requireNonNullElse(
                    request.queryParam("name"),
                    again && from != null ? store.get(from).name() : upload.name());
            Job job = store.add(
                    new Job(
                            UUID.randomUUID().toString(),
                            name.substring(0, Math.min(name.length(), LONGEST_NAME)),
                            problem.kind(),
                            Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                            front,
                            parameters,
                            Job.State.QUEUED,
                            false,
                            0,
                            Json.NULL),
                    input,
                    request.header("Idempotency-Key"),
                    setup.queue());
            runner.wake();
            Replies.json(
                    request.header("Location", "/api/jobs/" + job.id()),
                    202,
                    job.toJson().put("warnings", Replies.messages(problem.warnings())));
        }
    }

    /** What a run would refuse at once is refused before it waits in the queue. */
    private static <S extends Plan> void check(Problem<S> problem, Options options, boolean front) {
        if (front) {
            Methods.requireTwoObjectives(problem.planner());
        }
        Methods.chosen(problem.planner(), options);
        Methods.objective(problem.planner(), options);
        Methods.requireKnownRules(problem, options.method());
        Replanning.of(problem, options);
    }

    private static boolean flag(Context request, String name) {
        try {
            return CellTypes.FLAG.parse(Objects.requireNonNullElse(request.queryParam(name), "no"), DecimalMark.POINT);
        } catch (BadCell bad) {
            throw new InputException(name, bad.text());
        }
    }

    /** Empty if the request does not give it. */
    static OptionalInt whole(Context request, String name, int most) {
        String text = request.queryParam(name);
        if (text != null && (!text.matches("\\d{1,9}") || Integer.parseInt(text) > most)) {
            throw new InputException(name, Names.quoted(text) + " is not a whole number from 0 to " + most);
        }
        return text == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
    }

    void list(Context request) {
        Replies.json(
                request,
                200,
                Json.object()
                        .put(
                                "jobs",
                                Json.list(
                                        store.list(
                                                whole(request, "offset", Integer.MAX_VALUE)
                                                        .orElse(0),
                                                whole(request, "limit", MOST_LISTED)
                                                        .orElse(MOST_LISTED)),
                                        Job::toJson)));
    }

    void get(Context request) {
        String id = request.pathParam("id");
        Replies.json(request, 200, store.get(id).toJson().put(Trace.MEMBER, runner.progress(id)));
    }

    void cancel(Context request) {
        store.stop(request.pathParam("id"));
        runner.cancel(request.pathParam("id"));
        get(request);
    }

    void delete(Context request) {
        String id = store.get(request.pathParam("id")).id();
        store.delete(id);
        runner.cancel(id);
        request.status(204);
    }
}
